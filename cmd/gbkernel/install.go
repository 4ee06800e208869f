package main

import (
	"cmp"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/internal/atomicfile"
	"github.com/gbkernel/gbkernel/internal/release"
)

//go:embed logo
var logos embed.FS

// A kernelspec is the content of kernel.json.
type kernelspec struct {
	Argv          []string        `json:"argv"`
	DisplayName   string          `json:"display_name"`
	Language      string          `json:"language"`
	InterruptMode string          `json:"interrupt_mode"`
	Protocol      string          `json:"kernel_protocol_version"`
	Metadata      map[string]bool `json:"metadata"`
}

func newKernelspec(binary, memoryLimit string) kernelspec {
	argv := []string{binary, "kernel", "{connection_file}"}
	if memoryLimit != "" {
		argv = append(argv, "--memory-limit", memoryLimit)
	}
	return kernelspec{
		Argv: argv, DisplayName: release.DisplayName, Language: release.Language,
		InterruptMode: "message", Protocol: release.Protocol, Metadata: map[string]bool{"debugger": false},
	}
}

func install(args []string) error {
	c := newComputation("install")
	folder, err := c.parseFolder(args)
	if err != nil {
		return err
	}
	if err := writeKernelspec(folder, c.memoryLimit); err != nil {
		return fmt.Errorf("cannot install the kernel: %w", err)
	}
	fmt.Printf("Installed the kernel in %s\nChoose %q in Jupyter.\n", folder, release.DisplayName)
	return nil
}

// writeKernelspec copies this program too, so that the kernel outlives `go run`
// and a deleted clone.
func writeKernelspec(folder, memoryLimit string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	program, err := os.ReadFile(self)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	binary := filepath.Join(folder, release.KernelName)
	if runtime.GOOS == "windows" {
		binary += ".exe"
	}
	if err := atomicfile.Write(binary, program, 0o755); err != nil {
		return err
	}
	if err := copyFiles(folder, logos, "logo"); err != nil {
		return err
	}
	if err := installWebParts(filepath.Join(folder, webPartsName)); err != nil {
		return err
	}
	spec, err := json.MarshalIndent(newKernelspec(binary, memoryLimit), "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Write(filepath.Join(folder, "kernel.json"), append(spec, '\n'), 0o644)
}

// installWebParts copies the parts of a live page, if this program has them.
func installWebParts(folder string) error {
	parts, err := webPartsBeside()
	if err != nil {
		return nil // a kernel needs none
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	return copyFiles(folder, parts, ".")
}

// copyFiles copies the files of a folder that has no others in it.
func copyFiles(target string, source fs.FS, folder string) error {
	return fs.WalkDir(source, folder, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(source, name)
		if err != nil {
			return err
		}
		return atomicfile.Write(filepath.Join(target, entry.Name()), data, 0o644)
	})
}

func uninstall(args []string) error {
	folder, err := newCommand("uninstall").parseFolder(args)
	if err != nil {
		return err
	}
	if _, err := os.Lstat(folder); errors.Is(err, fs.ErrNotExist) {
		fmt.Printf("No kernel is installed in %s\n", folder)
		return nil
	}
	if err := os.RemoveAll(folder); err != nil {
		return fmt.Errorf("cannot remove the kernel: %w", err)
	}
	fmt.Printf("Removed %s\n", folder)
	return nil
}

// parseFolder reads --prefix and returns the kernelspec's absolute folder.
func (c *command) parseFolder(args []string) (string, error) {
	prefix := c.String("prefix", "", "")
	if _, err := c.parse(args, 0); err != nil {
		return "", err
	}
	data := filepath.Join(*prefix, "share", "jupyter")
	if *prefix == "" {
		if c.given("prefix") {
			return "", usageErrorf("--prefix needs a folder")
		}
		if data = dataFolder(runtime.GOOS, os.Getenv); data == "" {
			return "", errors.New("there is no home folder; set JUPYTER_DATA_DIR or give --prefix")
		}
	}
	return filepath.Abs(filepath.Join(data, "kernels", release.KernelName))
}

// dataFolder is where Jupyter looks for the user's kernels, or "" if unknown.
func dataFolder(system string, getenv func(string) string) string {
	under := func(variable, path string) string {
		if base := getenv(variable); base != "" {
			return filepath.Join(base, path)
		}
		return ""
	}
	standard := cmp.Or(under("XDG_DATA_HOME", "jupyter"), under("HOME", ".local/share/jupyter"))
	platformDirs := !slices.Contains([]string{"", "no", "n", "false", "off", "0", "0.0"}, strings.ToLower(getenv("JUPYTER_PLATFORM_DIRS")))
	switch {
	case system == "darwin" && platformDirs:
		standard = under("HOME", "Library/Application Support/Jupyter")
	case system == "darwin":
		standard = under("HOME", "Library/Jupyter")
	case system == "windows" && platformDirs:
		standard = under("LOCALAPPDATA", "Jupyter")
	case system == "windows":
		standard = under("APPDATA", "jupyter")
	}
	return cmp.Or(getenv("JUPYTER_DATA_DIR"), standard)
}
