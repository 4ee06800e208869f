//go:build !linux

package startup

// NextStretch is what [MarkMore] marks.
const NextStretch = 0

// MarkMore does nothing on this system.
func MarkMore() {}
