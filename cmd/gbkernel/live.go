package main

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/kernel"
)

// exportLive makes a page in which the lesson runs.
func exportLive(context.Context, string, []byte, kernel.ExportOptions) (*kernel.Document, error) {
	return nil, errors.New("this build cannot make a live page")
}
