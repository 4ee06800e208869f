// Package peer finds and starts the systems that gbkernel is compared with.
package peer

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
)

// Locate returns the absolute path of a program, which holds in any folder.
func Locate(program string) (string, error) {
	path, err := exec.LookPath(program)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

// Command prepares a run in a folder. When ctx ends, so does the program.
func Command(ctx context.Context, folder, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir = folder
	cancelWithChildren(cmd)
	return cmd
}

// NoNumericalSgps is what [LoadNumericalSgps] prints if the package is missing.
const NoNumericalSgps = "numericalsgps is not installed or under GAP_ROOT"

// LoadNumericalSgps opens a GAP program that needs that package.
const LoadNumericalSgps = `if LoadPackage("numericalsgps", false) = fail then Print("` + NoNumericalSgps + `\n"); QuitGap(); fi;` + "\n"

// GAPArgs are the arguments with which GAP runs a file quietly, ends at an
// error, and looks for packages under GAP_ROOT too.
func GAPArgs(file string) []string {
	args := []string{"-q", "--quitonbreak"}
	if root := os.Getenv("GAP_ROOT"); root != "" {
		if absolute, err := filepath.Abs(root); err == nil {
			root = absolute
		}
		args = append(args, "-l", root+";")
	}
	return append(args, file)
}
