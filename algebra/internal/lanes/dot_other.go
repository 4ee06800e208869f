//go:build !amd64 || purego

package lanes

func dotVector(_, _ *uint32, _ int, _ uint64) (high, low uint64) { panic("no vector code") }

func dotWords(_, _ *uint64, _ int) (high, total uint64) { panic("no vector code") }

func addMultipleWords(_ *uint64, _, _ uint64, _ *uint64, _ int, _ uint64) { panic("no vector code") }
