//go:build !amd64 || purego

package lanes

func dotVector(_, _ *uint32, _ int, _ uint64) (high, low uint64) { panic("no vector code") }
