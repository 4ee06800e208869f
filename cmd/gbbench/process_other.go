//go:build !unix

package main

import "os"

// Here an ended command does not tell its memory.
func peakMemory(*os.ProcessState) int64 { return 0 }
