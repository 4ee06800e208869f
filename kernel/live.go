package kernel

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/live"
)

// ExportLive makes one HTML page in which a lesson can be edited and run, with no
// network. It reads the lesson as [Export] does, and obeys only the option Run.
// The parts are the folder gbkernel-web of this release.
func ExportLive(ctx context.Context, name string, data []byte, options ExportOptions, parts fs.FS) (*Document, error) {
	if options.NoCode {
		return nil, errors.New("a live page needs its code")
	}
	n, warnings, err := readLesson(ctx, name, data, options.Run)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	page, err := live.Page(ctx, n, strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)), parts)
	if err != nil {
		return nil, err
	}
	return &Document{Text: page.Text, Warnings: append(warnings, page.Warnings...)}, nil
}
