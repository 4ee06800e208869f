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

// GATHER adds the words of Y2 to Y0, and their upper halves to Y1.
#define GATHER \
	VPADDQ Y2, Y0, Y0;  \
	VPSRLQ $32, Y2, Y2; \
	VPADDQ Y2, Y1, Y1

// func dotWords(a, b *uint64, n int) (high, total uint64)
TEXT ·dotWords(SB), NOSPLIT, $0-40
	MOVQ  a+0(FP), SI
	MOVQ  b+8(FP), DI
	MOVQ  n+16(FP), CX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	SUBQ  $16, CX
	JLT   rest

	PCALIGN $32
sixteen:
	// Four products fit in a word.
	VMOVDQU  (SI), Y2
	VMOVDQU  32(SI), Y3
	VMOVDQU  64(SI), Y4
	VMOVDQU  96(SI), Y5
	VPMULUDQ (DI), Y2, Y2
	VPMULUDQ 32(DI), Y3, Y3
	VPMULUDQ 64(DI), Y4, Y4
	VPMULUDQ 96(DI), Y5, Y5
	VPADDQ   Y3, Y2, Y2
	VPADDQ   Y5, Y4, Y4
	VPADDQ   Y4, Y2, Y2
	GATHER
	ADDQ     $128, SI
	ADDQ     $128, DI
	SUBQ     $16, CX
	JGE      sixteen

rest:
	ADDQ $16, CX
	JZ   done

four:
	VMOVDQU  (SI), Y2
	VPMULUDQ (DI), Y2, Y2
	GATHER
	ADDQ     $32, SI
	ADDQ     $32, DI
	SUBQ     $4, CX
	JNZ      four

done:
	TOTAL(Y1, X1)
	TOTAL(Y0, X0)
	VMOVQ X1, high+24(FP)
	VMOVQ X0, total+32(FP)
	VZEROUPPER
	RET

// func addMultipleWords(sums *uint64, c, quotient uint64, row *uint64, n int, p uint64)
TEXT ·addMultipleWords(SB), NOSPLIT, $0-48
	MOVQ         sums+0(FP), DI
	VPBROADCASTQ c+8(FP), Y5
	VPBROADCASTQ quotient+16(FP), Y6
	MOVQ         row+24(FP), SI
	MOVQ         n+32(FP), CX
	VPBROADCASTQ p+40(FP), Y7

	PCALIGN $32
loop:
	// Shoup's multiplication leaves less than 2p, which fits in half a word.
	VMOVDQU  (SI), Y0
	VPMULUDQ Y6, Y0, Y1
	VPMULUDQ Y5, Y0, Y0
	VPSRLQ   $32, Y1, Y1
	VPMULUDQ Y7, Y1, Y1
	VPSUBQ   Y1, Y0, Y0
	VPSUBD   Y7, Y0, Y1
	VPMINUD  Y1, Y0, Y0
	VPADDD   (DI), Y0, Y0
	VPSUBD   Y7, Y0, Y1
	VPMINUD  Y1, Y0, Y0
	VMOVDQU  Y0, (DI)
	ADDQ     $32, SI
	ADDQ     $32, DI
	SUBQ     $4, CX
	JNZ      loop
	VZEROUPPER
	RET
