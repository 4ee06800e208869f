//go:build !purego

#include "textflag.h"
#include "row_amd64.h"

// These are the loops of vector_amd64.s with a block in one register, and those for wide residues.

// func subtract512(rows, m *Block, columns, values *uint32, n int, p uint64)
TEXT ·subtract512(SB), NOSPLIT, $0-48
	SPARSE_ROW
	MOVQ         p+40(FP), BX
	VPBROADCASTQ BX, Z7
	VPSUBQ       (AX), Z7, Z5
	VPSLLQ       $32, Z7, Z7

	PCALIGN $64
loop:
	MOVL         (SI)(CX*4), AX
	VPBROADCASTD (DX)(CX*4), Z0
	SHLQ         $6, AX
	VPMULUDQ     Z0, Z5, Z0
	VPADDQ       (DI)(AX*1), Z0, Z0
	VPSUBD       Z7, Z0, Z1
	VPMINUD      Z1, Z0, Z0
	VMOVDQU64    Z0, (DI)(AX*1)
	INCQ         CX
	JNZ          loop

	VZEROUPPER
	RET

// func subtractHalves512(rows, m *Block, columns, values *uint32, n int, p uint64)
TEXT ·subtractHalves512(SB), NOSPLIT, $0-48
	SPARSE_ROW
	MOVQ         p+40(FP), BX
	VPBROADCASTD BX, Z7
	VPSUBD       (AX), Z7, Z5
	VPSLLD       $16, Z7, Z7

	PCALIGN $64
loop:
	MOVL         (SI)(CX*4), AX
	VPBROADCASTD (DX)(CX*4), Z0
	SHLQ         $6, AX
	VPMADDWD     Z0, Z5, Z0
	VPADDD       (DI)(AX*1), Z0, Z0
	VPSUBD       Z7, Z0, Z1
	VPMINUD      Z1, Z0, Z0
	VMOVDQU64    Z0, (DI)(AX*1)
	INCQ         CX
	JNZ          loop

	VZEROUPPER
	RET

// func subtractBytes512(rows, m *Block, columns, values *uint32, n int)
TEXT ·subtractBytes512(SB), NOSPLIT, $0-40
	SPARSE_ROW
	VMOVDQU64 (AX), Z5

	PCALIGN $64
loop:
	MOVL         (SI)(CX*4), AX
	VPBROADCASTB (DX)(CX*4), Z0
	SHLQ         $6, AX
	VPANDQ       Z0, Z5, Z0
	VPXORQ       (DI)(AX*1), Z0, Z0
	VMOVDQU64    Z0, (DI)(AX*1)
	INCQ         CX
	JNZ          loop

	VZEROUPPER
	RET

// func addMultiple512(sums *uint64, m uint64, row *uint32, n int, p uint64)
TEXT ·addMultiple512(SB), NOSPLIT, $0-40
	MOVQ         sums+0(FP), DI
	MOVQ         m+8(FP), AX
	MOVQ         row+16(FP), SI
	MOVQ         n+24(FP), CX
	MOVQ         p+32(FP), BX
	VPBROADCASTQ AX, Z6
	VPBROADCASTQ BX, Z7
	VPSLLQ       $32, Z7, Z7

	PCALIGN $64
loop:
	VPMOVZXDQ (SI), Z0
	VPMULUDQ  Z6, Z0, Z0
	VPADDQ    (DI), Z0, Z0
	VPSUBD    Z7, Z0, Z1
	VPMINUD   Z1, Z0, Z0
	VMOVDQU64 Z0, (DI)
	ADDQ      $32, SI
	ADDQ      $64, DI
	SUBQ      $8, CX
	JNZ       loop

	VZEROUPPER
	RET

// WIDE_CONSTANTS completes the factors in Z10 and their quotients in Z11: the upper halves
// of those go to Z12, a mask for lower halves to Z13, and p from BX to Z14.
#define WIDE_CONSTANTS \
	VPSRLQ       $32, Z11, Z12; \
	MOVL         $-1, R8;       \
	VPBROADCASTQ R8, Z13;       \
	VPBROADCASTQ BX, Z14

// ADD_WIDE is AddProduct on the sums at a place, for values in Z0 with their upper halves in Z1.
// The high word of a product is put together from four products of halves.
#define ADD_WIDE(place) \
	VPMULUDQ  Z0, Z11, Z2;   \
	VPMULUDQ  Z0, Z12, Z3;   \
	VPMULUDQ  Z1, Z11, Z4;   \
	VPMULUDQ  Z1, Z12, Z1;   \
	VPMULLQ   Z0, Z10, Z0;   \
	VPSRLQ    $32, Z2, Z2;   \
	VPADDQ    Z2, Z4, Z4;    \
	VPANDQ    Z13, Z3, Z2;   \
	VPSRLQ    $32, Z3, Z3;   \
	VPADDQ    Z2, Z4, Z4;    \
	VPADDQ    Z3, Z1, Z1;    \
	VPSRLQ    $32, Z4, Z4;   \
	VPADDQ    Z4, Z1, Z1;    \
	VPMULLQ   Z14, Z1, Z1;   \
	VPSUBQ    Z1, Z0, Z0;    \
	VPSUBQ    Z14, Z0, Z1;   \
	VPMINUQ   Z1, Z0, Z0;    \
	VPADDQ    place, Z0, Z0; \
	VPSUBQ    Z14, Z0, Z1;   \
	VPMINUQ   Z1, Z0, Z0;    \
	VMOVDQU64 Z0, place

// func addWide512(rows *Block, factors *[2]Block, columns *uint32, values *uint64, n int, p uint64)
TEXT ·addWide512(SB), NOSPLIT, $0-48
	MOVQ      rows+0(FP), DI
	MOVQ      factors+8(FP), AX
	MOVQ      columns+16(FP), SI
	MOVQ      values+24(FP), DX
	MOVQ      n+32(FP), CX
	MOVQ      p+40(FP), BX
	VMOVDQU64 (AX), Z10
	VMOVDQU64 64(AX), Z11
	WIDE_CONSTANTS

	PCALIGN $64
loop:
	MOVL         (SI), AX
	VPBROADCASTQ (DX), Z0
	VPBROADCASTD 4(DX), Z1
	SHLQ         $6, AX
	ADD_WIDE((DI)(AX*1))
	ADDQ         $4, SI
	ADDQ         $8, DX
	DECQ         CX
	JNZ          loop

	VZEROUPPER
	RET

// func addMultipleWide512(sums *uint64, m, quotient uint64, row *uint64, n int, p uint64)
TEXT ·addMultipleWide512(SB), NOSPLIT, $0-48
	MOVQ         sums+0(FP), DI
	MOVQ         m+8(FP), AX
	MOVQ         quotient+16(FP), DX
	MOVQ         row+24(FP), SI
	MOVQ         n+32(FP), CX
	MOVQ         p+40(FP), BX
	VPBROADCASTQ AX, Z10
	VPBROADCASTQ DX, Z11
	WIDE_CONSTANTS

	PCALIGN $64
loop:
	VMOVDQU64 (SI), Z0
	VPSRLQ    $32, Z0, Z1
	ADD_WIDE((DI))
	ADDQ      $64, SI
	ADDQ      $64, DI
	SUBQ      $8, CX
	JNZ       loop

	VZEROUPPER
	RET
