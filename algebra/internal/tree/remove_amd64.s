//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// WITHOUT loads 32 numbers of the child at the offset AX: those of the parent at SI,
// less 1 where the shifted parent at DX has an element. Y0 holds ones.
#define WITHOUT(offset, into) \
	VPMINUB offset(DX)(AX*1), Y0, Y4; \
	VMOVDQU offset(SI)(AX*1), into; \
	VPSUBB  Y4, into, into

// func removeAVX2(child, parent *numbers, x, m, blocks int) uint64
TEXT ·removeAVX2(SB), NOSPLIT, $0-48
	MOVQ child+0(FP), DI
	MOVQ parent+8(FP), SI
	MOVQ x+16(FP), BX
	MOVQ m+24(FP), AX
	MOVQ blocks+32(FP), CX
	ADDQ $const_origin, DI
	ADDQ $const_origin, SI
	MOVQ SI, DX
	SUBQ BX, DX

	VPCMPEQB Y0, Y0, Y0
	VPABSB   Y0, Y0
	VPADDB   Y0, Y0, Y1

	// The twos come from the parent, so that they need not wait for the stores.
	LEAQ      1(AX)(BX*1), AX
	WITHOUT(0, Y2)
	WITHOUT(32, Y3)
	VPCMPEQB  Y1, Y2, Y2
	VPCMPEQB  Y1, Y3, Y3
	VPMOVMSKB Y2, R8
	VPMOVMSKB Y3, R9
	SHLQ      $32, R9
	ORQ       R9, R8
	MOVQ      R8, ret+40(FP)

	XORQ AX, AX
	SHLQ $5, CX
	JZ   done

loop:
	WITHOUT(0, Y2)
	VMOVDQU Y2, (DI)(AX*1)
	ADDQ    $32, AX
	CMPQ    AX, CX
	JB      loop

done:
	VZEROUPPER
	RET
