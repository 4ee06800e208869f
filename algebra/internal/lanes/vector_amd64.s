//go:build !purego

#include "textflag.h"
#include "row_amd64.h"

// FOLD subtracts bound from the 32-bit halves of x that reach it. With p in the
// upper halves of bound and 0 in the lower, it keeps accumulators below p·2^32.
#define FOLD(x, bound, t) \
	VPSUBD  bound, x, t; \
	VPMINUD t, x, x

// REDUCE leaves the residues of x, given the constants in Y12 to Y15.
#define REDUCE(x) \
	VPSRLQ   $32, x, Y2;  \
	VPMULUDQ Y14, Y2, Y3; \
	VPMULUDQ Y15, x, Y4;  \
	VPMULUDQ Y13, Y2, Y2; \
	VPSRLQ   $32, Y3, Y3; \
	VPSRLQ   $32, Y4, Y4; \
	VPMULUDQ Y12, Y3, Y3; \
	VPMULUDQ Y12, Y4, Y4; \
	VPSUBQ   Y3, Y2, Y2;  \
	VPSUBD   Y4, x, x;    \
	VPBLENDD $0xaa, Y12, x, x; \
	FOLD(Y2, Y12, Y3);    \
	FOLD(x, Y12, Y4);     \
	VPADDD   Y2, x, x;    \
	FOLD(x, Y12, Y4)

// func normalize256(b *Block, k *constants) bool
TEXT ·normalize256(SB), NOSPLIT, $0-17
	MOVQ    b+0(FP), DI
	VMOVDQU (DI), Y0
	VMOVDQU 32(DI), Y1
	VPOR    Y0, Y1, Y2
	VPTEST  Y2, Y2
	JZ      done

	MOVQ         k+8(FP), SI
	VPBROADCASTQ (SI), Y12
	VPBROADCASTQ 8(SI), Y13
	VPBROADCASTQ 16(SI), Y14
	VPBROADCASTQ 24(SI), Y15
	REDUCE(Y0)
	REDUCE(Y1)
	VMOVDQU Y0, (DI)
	VMOVDQU Y1, 32(DI)
	VPOR    Y0, Y1, Y2
	VPTEST  Y2, Y2

done:
	SETNE ret+16(FP)
	VZEROUPPER
	RET

// func subtract256(rows, m *Block, columns, values *uint32, n int, p uint64)
TEXT ·subtract256(SB), NOSPLIT, $0-48
	SPARSE_ROW
	MOVQ         p+40(FP), BX
	VMOVQ        BX, X7
	VPBROADCASTQ X7, Y7
	VPSUBQ       (AX), Y7, Y5
	VPSUBQ       32(AX), Y7, Y6
	VPSLLQ       $32, Y7, Y7

	PCALIGN $32
loop:
	MOVL         (SI)(CX*4), AX
	VPBROADCASTD (DX)(CX*4), Y0
	SHLQ         $6, AX
	ADDQ         DI, AX
	VPMULUDQ     Y0, Y6, Y1
	VPMULUDQ     Y0, Y5, Y0
	VPADDQ       (AX), Y0, Y0
	VPADDQ       32(AX), Y1, Y1
	FOLD(Y0, Y7, Y2)
	FOLD(Y1, Y7, Y3)
	VMOVDQU      Y0, (AX)
	VMOVDQU      Y1, 32(AX)
	INCQ         CX
	JNZ          loop

	VZEROUPPER
	RET

// func addMultiple256(sums *uint64, m uint64, row *uint32, n int, p uint64)
TEXT ·addMultiple256(SB), NOSPLIT, $0-40
	MOVQ         sums+0(FP), DI
	MOVQ         m+8(FP), AX
	MOVQ         row+16(FP), SI
	MOVQ         n+24(FP), CX
	MOVQ         p+32(FP), BX
	VMOVQ        AX, X6
	VMOVQ        BX, X7
	VPBROADCASTQ X6, Y6
	VPBROADCASTQ X7, Y7
	VPSLLQ       $32, Y7, Y7

	PCALIGN $32
loop:
	VPMOVZXDQ (SI), Y0
	VPMOVZXDQ 16(SI), Y1
	VPMULUDQ  Y6, Y0, Y0
	VPMULUDQ  Y6, Y1, Y1
	VPADDQ    (DI), Y0, Y0
	VPADDQ    32(DI), Y1, Y1
	FOLD(Y0, Y7, Y2)
	FOLD(Y1, Y7, Y3)
	VMOVDQU   Y0, (DI)
	VMOVDQU   Y1, 32(DI)
	ADDQ      $32, SI
	ADDQ      $64, DI
	SUBQ      $8, CX
	JNZ       loop

	VZEROUPPER
	RET

// REDUCE_HALVES takes p, in Y12, times Barrett's quotients from the halves of x.
#define REDUCE_HALVES(x) \
	VPSRLQ   $32, x, Y3;        \
	VPMULUDQ Y15, x, Y2;        \
	VPMULUDQ Y15, Y3, Y3;       \
	VPSRLQ   $32, Y2, Y2;       \
	VPBLENDD $0xaa, Y3, Y2, Y2; \
	VPMULLD  Y12, Y2, Y2;       \
	VPSUBD   Y2, x, x;          \
	FOLD(x, Y12, Y2)

// func normalizeHalves256(b *Block, k *constants) bool
TEXT ·normalizeHalves256(SB), NOSPLIT, $0-17
	MOVQ    b+0(FP), DI
	VMOVDQU (DI), Y0
	VMOVDQU 32(DI), Y1
	VPOR    Y0, Y1, Y2
	VPTEST  Y2, Y2
	JZ      done

	MOVQ         k+8(FP), SI
	VPBROADCASTD (SI), Y12
	VPBROADCASTQ 24(SI), Y15
	REDUCE_HALVES(Y0)
	REDUCE_HALVES(Y1)
	VMOVDQU      Y0, (DI)
	VMOVDQU      Y1, 32(DI)
	VPOR         Y0, Y1, Y2
	VPTEST       Y2, Y2

done:
	SETNE ret+16(FP)
	VZEROUPPER
	RET

// func subtractHalves256(rows, m *Block, columns, values *uint32, n int, p uint64)
TEXT ·subtractHalves256(SB), NOSPLIT, $0-48
	SPARSE_ROW
	MOVQ         p+40(FP), BX
	VMOVQ        BX, X7
	VPBROADCASTD X7, Y7
	VPSUBD       (AX), Y7, Y5
	VPSUBD       32(AX), Y7, Y6
	VPSLLD       $16, Y7, Y7

	PCALIGN $32
loop:
	MOVL         (SI)(CX*4), AX
	VPBROADCASTD (DX)(CX*4), Y0
	SHLQ         $6, AX
	ADDQ         DI, AX
	VPMADDWD     Y0, Y6, Y1
	VPMADDWD     Y0, Y5, Y0
	VPADDD       (AX), Y0, Y0
	VPADDD       32(AX), Y1, Y1
	FOLD(Y0, Y7, Y2)
	FOLD(Y1, Y7, Y3)
	VMOVDQU      Y0, (AX)
	VMOVDQU      Y1, 32(AX)
	INCQ         CX
	JNZ          loop

	VZEROUPPER
	RET

// func subtractBytes256(rows, m *Block, columns, values *uint32, n int)
TEXT ·subtractBytes256(SB), NOSPLIT, $0-40
	SPARSE_ROW
	VMOVDQU (AX), Y5
	VMOVDQU 32(AX), Y6

	PCALIGN $32
loop:
	MOVL         (SI)(CX*4), AX
	VPBROADCASTB (DX)(CX*4), Y0
	SHLQ         $6, AX
	ADDQ         DI, AX
	VPAND        Y0, Y6, Y1
	VPAND        Y0, Y5, Y0
	VPXOR        (AX), Y0, Y0
	VPXOR        32(AX), Y1, Y1
	VMOVDQU      Y0, (AX)
	VMOVDQU      Y1, 32(AX)
	INCQ         CX
	JNZ          loop

	VZEROUPPER
	RET
