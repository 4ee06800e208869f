//go:build !purego

#include "textflag.h"

// An accumulator below its bound stays below twice that after two products, so
// one fold serves two rows.

// ARGUMENTS loads the rows into DI, m into AX, the columns into SI, the values
// into R8 to R11, their number into DX and p into BX, and sets the index CX to 0.
#define ARGUMENTS \
	MOVQ rows+0(FP), DI;     \
	MOVQ m+8(FP), AX;        \
	MOVQ columns+16(FP), SI; \
	MOVQ values+24(FP), DX;  \
	MOVQ (DX), R8;           \
	MOVQ 8(DX), R9;          \
	MOVQ 16(DX), R10;        \
	MOVQ 24(DX), R11;        \
	MOVQ n+32(FP), DX;       \
	MOVQ p+40(FP), BX;       \
	XORL CX, CX

// TWO_ROWS adds the values u and v, times the factors f and g, to sum.
#define TWO_ROWS(mul, add, u, v, f, g, sum, bound, s, t) \
	mul     u, f, s;       \
	mul     v, g, t;       \
	add     s, sum, sum;   \
	add     t, sum, sum;   \
	VPSUBD  bound, sum, s; \
	VPMINUD s, sum, sum

#define BUNDLE512(broadcast, sub, shift, bits, mul, add) \
	broadcast    BX, Z7;                                    \
	sub          (AX), Z7, Z8;                              \
	sub          64(AX), Z7, Z9;                            \
	sub          128(AX), Z7, Z10;                          \
	sub          192(AX), Z7, Z11;                          \
	shift        $bits, Z7, Z7;                             \
	PCALIGN      $64;                                       \
loop:                                                           \
	MOVL         (SI)(CX*4), AX;                            \
	SHLQ         $6, AX;                                    \
	VPBROADCASTD (R8)(CX*4), Z1;                            \
	VPBROADCASTD (R9)(CX*4), Z2;                            \
	VPBROADCASTD (R10)(CX*4), Z3;                           \
	VPBROADCASTD (R11)(CX*4), Z4;                           \
	VMOVDQU64    (DI)(AX*1), Z0;                            \
	TWO_ROWS(mul, add, Z1, Z2, Z8, Z9, Z0, Z7, Z5, Z6);     \
	TWO_ROWS(mul, add, Z3, Z4, Z10, Z11, Z0, Z7, Z5, Z6);   \
	VMOVDQU64    Z0, (DI)(AX*1);                            \
	INCQ         CX;                                        \
	CMPQ         CX, DX;                                    \
	JNE          loop;                                      \
	VZEROUPPER;                                             \
	RET

// With half the width, Y8 to Y11 are the factors of the first half of a block, and Y12 to Y15 of the second.
#define BUNDLE256(broadcast, sub, shift, bits, mul, add) \
	VMOVQ        BX, X7;                                    \
	broadcast    X7, Y7;                                    \
	sub          (AX), Y7, Y8;                              \
	sub          32(AX), Y7, Y12;                           \
	sub          64(AX), Y7, Y9;                            \
	sub          96(AX), Y7, Y13;                           \
	sub          128(AX), Y7, Y10;                          \
	sub          160(AX), Y7, Y14;                          \
	sub          192(AX), Y7, Y11;                          \
	sub          224(AX), Y7, Y15;                          \
	shift        $bits, Y7, Y7;                             \
	PCALIGN      $32;                                       \
loop:                                                           \
	MOVL         (SI)(CX*4), AX;                            \
	SHLQ         $6, AX;                                    \
	ADDQ         DI, AX;                                    \
	VMOVDQU      (AX), Y0;                                  \
	VMOVDQU      32(AX), Y1;                                \
	VPBROADCASTD (R8)(CX*4), Y2;                            \
	VPBROADCASTD (R9)(CX*4), Y3;                            \
	TWO_ROWS(mul, add, Y2, Y3, Y8, Y9, Y0, Y7, Y5, Y6);     \
	TWO_ROWS(mul, add, Y2, Y3, Y12, Y13, Y1, Y7, Y5, Y6);   \
	VPBROADCASTD (R10)(CX*4), Y2;                           \
	VPBROADCASTD (R11)(CX*4), Y3;                           \
	TWO_ROWS(mul, add, Y2, Y3, Y10, Y11, Y0, Y7, Y5, Y6);   \
	TWO_ROWS(mul, add, Y2, Y3, Y14, Y15, Y1, Y7, Y5, Y6);   \
	VMOVDQU      Y0, (AX);                                  \
	VMOVDQU      Y1, 32(AX);                                \
	INCQ         CX;                                        \
	CMPQ         CX, DX;                                    \
	JNE          loop;                                      \
	VZEROUPPER;                                             \
	RET

// func bundle512(rows *Block, m *[4]Block, columns *uint32, values *[4]*uint32, n int, p uint64)
TEXT ·bundle512(SB), NOSPLIT, $0-48
	ARGUMENTS
	BUNDLE512(VPBROADCASTQ, VPSUBQ, VPSLLQ, 32, VPMULUDQ, VPADDQ)

// func bundleHalves512(rows *Block, m *[4]Block, columns *uint32, values *[4]*uint32, n int, p uint64)
TEXT ·bundleHalves512(SB), NOSPLIT, $0-48
	ARGUMENTS
	BUNDLE512(VPBROADCASTD, VPSUBD, VPSLLD, 16, VPMADDWD, VPADDD)

// func bundle256(rows *Block, m *[4]Block, columns *uint32, values *[4]*uint32, n int, p uint64)
TEXT ·bundle256(SB), NOSPLIT, $0-48
	ARGUMENTS
	BUNDLE256(VPBROADCASTQ, VPSUBQ, VPSLLQ, 32, VPMULUDQ, VPADDQ)

// func bundleHalves256(rows *Block, m *[4]Block, columns *uint32, values *[4]*uint32, n int, p uint64)
TEXT ·bundleHalves256(SB), NOSPLIT, $0-48
	ARGUMENTS
	BUNDLE256(VPBROADCASTD, VPSUBD, VPSLLD, 16, VPMADDWD, VPADDD)
