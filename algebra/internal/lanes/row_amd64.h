// SPARSE_ROW loads the arguments of a subtraction: the rows into DI and m into AX. The columns
// and values end at SI and DX, and CX counts up to zero.
#define SPARSE_ROW \
	MOVQ rows+0(FP), DI;     \
	MOVQ m+8(FP), AX;        \
	MOVQ columns+16(FP), SI; \
	MOVQ values+24(FP), DX;  \
	MOVQ n+32(FP), CX;       \
	LEAQ (SI)(CX*4), SI;     \
	LEAQ (DX)(CX*4), DX;     \
	NEGQ CX
