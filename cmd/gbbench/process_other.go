//go:build !unix

package main

import (
	"os"
	"os/exec"
)

// Here a cancelled command ends alone, and an ended one does not tell its memory.

func cancelWithChildren(*exec.Cmd) {}

func peakMemory(*os.ProcessState) int64 { return 0 }
