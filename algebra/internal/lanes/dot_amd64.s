//go:build !purego

#include "textflag.h"

// EIGHT adds the products of eight entries to sum, which stays below p·2^32.
#define EIGHT(offset, sum) \
	VMOVDQU   offset(SI), Y2;     \
	VMOVSHDUP offset(SI), Y3;     \
	VMOVSHDUP offset(DI), Y4;     \
	VPMULUDQ  offset(DI), Y2, Y2; \
	VPMULUDQ  Y4, Y3, Y3;         \
	VPADDQ    Y3, Y2, Y2;         \
	VPADDQ    Y2, sum, sum;       \
	VPSUBD    Y7, sum, Y2;        \
	VPMINUD   Y2, sum, sum

// TOTAL adds up the four words of y, whose lower half is x.
#define TOTAL(y, x) \
	VEXTRACTI128 $1, y, X4; \
	VPADDQ       X4, x, x;  \
	VPSRLDQ      $8, x, X4; \
	VPADDQ       X4, x, x

// func dotVector(a, b *uint32, n int, p uint64) (high, low uint64)
TEXT ·dotVector(SB), NOSPLIT, $0-48
	MOVQ         a+0(FP), SI
	MOVQ         b+8(FP), DI
	MOVQ         n+16(FP), CX
	MOVQ         p+24(FP), BX
	VMOVQ        BX, X7
	VPBROADCASTQ X7, Y7
	VPSLLQ       $32, Y7, Y7
	VPXOR        Y0, Y0, Y0
	VPXOR        Y1, Y1, Y1

	PCALIGN $32
loop:
	EIGHT(0, Y0)
	EIGHT(32, Y1)
	ADDQ $64, SI
	ADDQ $64, DI
	SUBQ $16, CX
	JNZ  loop

	VPADDQ Y1, Y0, Y0
	VPSRLQ $32, Y0, Y1
	VPSLLQ $32, Y0, Y0
	VPSRLQ $32, Y0, Y0
	TOTAL(Y1, X1)
	TOTAL(Y0, X0)
	VMOVQ  X1, high+32(FP)
	VMOVQ  X0, low+40(FP)
	VZEROUPPER
	RET
