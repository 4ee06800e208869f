//go:build !amd64 || purego

package lanes

const hasVectors = false

func normalizeVector(*Block, *constants) bool { panic("no vector code") }

func subtractVector(_, _ *Block, _, _ *uint32, _ int, _ uint64) { panic("no vector code") }

func addMultipleVector(*uint64, uint64, *uint32, int, uint64) { panic("no vector code") }
