package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/kernel"
)

// webPartsName is the folder that `make web` writes beside the program.
const webPartsName = "gbkernel-web"

var errNoWebParts = errors.New("they are not in")

// exportLive makes a page in which the lesson runs.
func exportLive(ctx context.Context, name string, data []byte, options kernel.ExportOptions) (*kernel.Document, error) {
	parts, err := findWebParts()
	if err != nil {
		return nil, fmt.Errorf("a live page needs the browser parts, and %w.\n"+
			"A release archive has that folder; keep it beside the program, or run `gbkernel install` from the archive.\n"+
			"In a clone, `make web` builds it, with Node.js", err)
	}
	return kernel.ExportLive(ctx, name, data, options, parts)
}

// findWebParts looks beside this program, and then in the installed kernel.
func findWebParts() (fs.FS, error) {
	parts, err := webPartsBeside()
	if data := dataFolder(runtime.GOOS, os.Getenv); errors.Is(err, errNoWebParts) && data != "" {
		if installed, other := openWebParts(filepath.Join(data, "kernels", release.KernelName, webPartsName)); !errors.Is(other, errNoWebParts) {
			return installed, other
		}
	}
	return parts, err
}

func webPartsBeside() (fs.FS, error) {
	self, err := os.Executable()
	if err == nil {
		self, err = filepath.EvalSymlinks(self)
	}
	if err != nil {
		return nil, err
	}
	return openWebParts(filepath.Join(filepath.Dir(self), webPartsName))
}

// openWebParts refuses the parts of another release, which could give other answers than the saved ones.
func openWebParts(folder string) (fs.FS, error) {
	text, err := os.ReadFile(filepath.Join(folder, "version"))
	if err != nil {
		return nil, fmt.Errorf("%w %s", errNoWebParts, folder)
	}
	if version := strings.TrimSpace(string(text)); version != release.Version {
		return nil, fmt.Errorf("those in %s are of version %.20s, not %s", folder, version, release.Version)
	}
	return os.DirFS(folder), nil
}
