// Package firstpages asks Linux to back the start of the heap with huge pages, when it is
// imported. In a virtual machine the faults on fresh small ones are half of a short run.
// It imports next to nothing, so that it is initialised before the packages that fill
// those pages. It is for a main program.
package firstpages
