//go:build !purego

#include "textflag.h"

// Go has no signed product in two words, and the processor has.

#define ARGUMENTS \
	MOVQ sums+0(FP), DI;    \
	MOVQ a+8(FP), R8;       \
	MOVQ values+16(FP), SI;      \
	MOVQ places+24(FP), R9; \
	MOVQ n+32(FP), CX;      \
	MOVQ shift+40(FP), BX;  \
	LEAQ (SI)(CX*8), SI;    \
	LEAQ (R9)(CX*8), R9;    \
	NEGQ CX

// func addDoubleSigned(sums *uint64, a int64, values *int64, places *uint64, n int, shift uint64)
TEXT ·addDoubleSigned(SB), NOSPLIT, $0-48
	ARGUMENTS
	SHLQ $4, BX
	ADDQ BX, DI

	PCALIGN $64
loop:
	MOVQ  (R9)(CX*8), BX
	MOVQ  (SI)(CX*8), AX
	SHLQ  $4, BX
	IMULQ R8
	ADDQ  AX, (DI)(BX*1)
	ADCQ  DX, 8(DI)(BX*1)
	INCQ  CX
	JNZ   loop
	RET

// func addTripleSigned(sums *uint64, a int64, values *int64, places *uint64, n int, shift uint64)
TEXT ·addTripleSigned(SB), NOSPLIT, $0-48
	ARGUMENTS
	LEAQ (BX)(BX*2), BX
	LEAQ (DI)(BX*8), DI

	PCALIGN $64
loop:
	MOVQ  (R9)(CX*8), BX
	MOVQ  (SI)(CX*8), AX
	LEAQ  (BX)(BX*2), BX
	IMULQ R8
	MOVQ  DX, R10
	SARQ  $63, R10
	ADDQ  AX, (DI)(BX*8)
	ADCQ  DX, 8(DI)(BX*8)
	ADCQ  R10, 16(DI)(BX*8)
	INCQ  CX
	JNZ   loop
	RET
