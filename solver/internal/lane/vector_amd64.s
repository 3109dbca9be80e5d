//go:build !purego

#include "textflag.h"

// AVX2 and FMA. A register holds half of the lanes, so each step is a macro that
// is used twice. In the dense loops AX counts elements up to CX, a multiple of 8 above 0.

#define NEXT(loop) \
	ADDQ $8, AX \
	CMPQ AX, CX \
	JLT  loop

#define ONE(y) \
	VPCMPEQQ y, y, y \
	VPSLLQ   $54, y, y \
	VPSRLQ   $2, y, y

#define SIGN_BIT(y) \
	VPCMPEQQ y, y, y \
	VPSLLQ   $63, y, y

#define COMBINE(OP, half) \
	VMOVUPD     half(SI)(AX*8), Y3 \
	OP          half(DX)(AX*8), Y3, Y3 \
	VMOVUPD     half(DI)(AX*8), Y4 \
	VFMADD213PD Y1, Y0, Y4 \
	VFMADD231PD Y3, Y2, Y4 \
	VMOVUPD     Y4, half(DI)(AX*8)

TEXT ·products(SB), NOSPLIT, $0-96
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	VBROADCASTSD keep+24(FP), Y0
	VBROADCASTSD constant+32(FP), Y1
	VBROADCASTSD factor+40(FP), Y2
	MOVQ a_base+48(FP), SI
	MOVQ b_base+72(FP), DX
	XORQ AX, AX
loop:
	COMBINE(VMULPD, 0)
	COMBINE(VMULPD, 32)
	NEXT(loop)
	VZEROUPPER
	RET

TEXT ·quotients(SB), NOSPLIT, $0-96
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	VBROADCASTSD keep+24(FP), Y0
	VBROADCASTSD constant+32(FP), Y1
	VBROADCASTSD factor+40(FP), Y2
	MOVQ a_base+48(FP), SI
	MOVQ b_base+72(FP), DX
	XORQ AX, AX
loop:
	COMBINE(VDIVPD, 0)
	COMBINE(VDIVPD, 32)
	NEXT(loop)
	VZEROUPPER
	RET

TEXT ·invert(SB), NOSPLIT, $0-24
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	ONE(Y0)
	XORQ AX, AX
loop:
	VDIVPD (DI)(AX*8), Y0, Y1
	VDIVPD 32(DI)(AX*8), Y0, Y2
	VMOVUPD Y1, (DI)(AX*8)
	VMOVUPD Y2, 32(DI)(AX*8)
	NEXT(loop)
	VZEROUPPER
	RET

TEXT ·addScaled(SB), NOSPLIT, $0-56
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ factors+24(FP), DX
	MOVQ a_base+32(FP), SI
	VMOVUPD (DX), Y0
	VMOVUPD 32(DX), Y1
	XORQ AX, AX
loop:
	VMOVUPD (DI)(AX*8), Y2
	VMOVUPD 32(DI)(AX*8), Y3
	VFMADD231PD (SI)(AX*8), Y0, Y2
	VFMADD231PD 32(SI)(AX*8), Y1, Y3
	VMOVUPD Y2, (DI)(AX*8)
	VMOVUPD Y3, 32(DI)(AX*8)
	NEXT(loop)
	VZEROUPPER
	RET

// The poison stays 0 unless it is given 0 × a residual that is not finite.
#define RELATIVE(half, worst, poison) \
	VANDNPD     half(DI)(AX*8), Y0, Y3 \
	VANDNPD     half(SI)(AX*8), Y0, Y4 \
	VADDPD      Y1, Y4, Y4 \
	VFMADD231PD Y2, Y3, poison \
	VDIVPD      Y4, Y3, Y3 \
	VMAXPD      worst, Y3, worst

TEXT ·relative(SB), NOSPLIT, $0-56
	MOVQ residual_base+0(FP), DI
	MOVQ residual_len+8(FP), CX
	MOVQ to_base+24(FP), SI
	VZEROALL
	SIGN_BIT(Y0)
	ONE(Y1)
	XORQ AX, AX
loop:
	RELATIVE(0, Y8, Y10)
	RELATIVE(32, Y9, Y11)
	NEXT(loop)
	VMAXPD Y8, Y9, Y8
	VADDPD Y10, Y11, Y10
	VEXTRACTF128 $1, Y8, X9
	VEXTRACTF128 $1, Y10, X11
	VMAXPD X8, X9, X8
	VADDPD X10, X11, X10
	VUNPCKHPD X8, X8, X9
	VHADDPD X10, X10, X10
	VMAXSD X8, X9, X8
	VADDSD X10, X8, X8
	VMOVSD X8, ret+48(FP)
	VZEROUPPER
	RET

// These move one Set of a Standing or a Reach, which BX points to.
#define LOAD(offset, low, high) \
	VMOVUPD offset(BX), low \
	VMOVUPD (offset+32)(BX), high

#define STORE(offset, low, high) \
	VMOVUPD low, offset(BX) \
	VMOVUPD high, (offset+32)(BX)

#define MEASURE(half, product, price, undecided) \
	VMOVUPD      half(SI)(AX*8), Y1 \
	VMOVUPD      half(DX)(AX*8), Y2 \
	VMOVUPD      half(DI)(AX*8), Y3 \
	VFNMADD231PD Y0, Y2, Y3 \
	VMOVUPD      Y3, half(DI)(AX*8) \
	VFMADD231PD  Y1, Y2, product \
	VMAXPD       price, Y2, price \
	VMINPD       Y1, Y2, Y1 \
	VMAXPD       undecided, Y1, undecided

TEXT ·measure(SB), NOSPLIT, $0-88
	MOVQ dual_base+0(FP), DI
	MOVQ dual_len+8(FP), CX
	MOVQ t_base+24(FP), SI
	MOVQ z_base+48(FP), DX
	VBROADCASTSD sign+72(FP), Y0
	MOVQ s+80(FP), BX
	LOAD(0, Y8, Y9)
	LOAD(64, Y10, Y11)
	LOAD(128, Y12, Y13)
	XORQ AX, AX
loop:
	MEASURE(0, Y8, Y10, Y12)
	MEASURE(32, Y9, Y11, Y13)
	NEXT(loop)
	STORE(0, Y8, Y9)
	STORE(64, Y10, Y11)
	STORE(128, Y12, Y13)
	VZEROUPPER
	RET

// Y3 is dt, Y4 z, Y5 −1/t, and Y6 first −dz × t and then dz.
#define COMPLETE(half, primal, dual, zdt, dtdz) \
	VMULPD      half(SI)(AX*8), Y0, Y3 \
	VMOVUPD     half(R9)(AX*8), Y4 \
	VDIVPD      half(R8)(AX*8), Y1, Y5 \
	VMOVUPD     half(DX)(AX*8), Y6 \
	VFMSUB231PD Y3, Y4, Y6 \
	VMULPD      Y5, Y6, Y6 \
	VMOVUPD     Y6, half(DI)(AX*8) \
	VFMADD231PD Y3, Y4, zdt \
	VFMADD231PD Y3, Y6, dtdz \
	VMULPD      Y5, Y3, Y3 \
	VMAXPD      primal, Y3, primal \
	VXORPD      Y2, Y6, Y6 \
	VDIVPD      Y4, Y6, Y6 \
	VMAXPD      dual, Y6, dual

TEXT ·complete(SB), NOSPLIT, $0-136
	MOVQ dz_base+0(FP), DI
	MOVQ dz_len+8(FP), CX
	MOVQ dx_base+24(FP), SI
	MOVQ target_base+48(FP), DX
	MOVQ t_base+72(FP), R8
	MOVQ z_base+96(FP), R9
	VBROADCASTSD sign+120(FP), Y0
	MOVQ r+128(FP), BX
	ONE(Y1)
	SIGN_BIT(Y2)
	VXORPD Y2, Y1, Y1
	LOAD(0, Y8, Y9)
	LOAD(64, Y10, Y11)
	LOAD(128, Y12, Y13)
	LOAD(192, Y14, Y15)
	XORQ AX, AX
loop:
	COMPLETE(0, Y8, Y10, Y12, Y14)
	COMPLETE(32, Y9, Y11, Y13, Y15)
	NEXT(loop)
	STORE(0, Y8, Y9)
	STORE(64, Y10, Y11)
	STORE(128, Y12, Y13)
	STORE(192, Y14, Y15)
	VZEROUPPER
	RET

// Y5 is the product, and Y6 first that brought between low and high, and then the pull.
#define RECENTER(half) \
	VMOVUPD     half(R8)(AX*8), Y5 \
	VMOVUPD     half(R9)(AX*8), Y6 \
	VFMADD231PD half(DX)(AX*8), Y0, Y5 \
	VFMADD231PD half(BX)(AX*8), Y1, Y6 \
	VMULPD      Y6, Y5, Y5 \
	VMAXPD      Y2, Y5, Y6 \
	VMINPD      Y3, Y6, Y6 \
	VSUBPD      Y5, Y6, Y6 \
	VMAXPD      Y4, Y6, Y6 \
	VADDPD      half(SI)(AX*8), Y6, Y6 \
	VMOVUPD     Y6, half(DI)(AX*8)

TEXT ·recenter(SB), NOSPLIT, $0-176
	MOVQ pulled_base+0(FP), DI
	MOVQ pulled_len+8(FP), CX
	MOVQ target_base+24(FP), SI
	MOVQ dx_base+48(FP), DX
	MOVQ dz_base+72(FP), BX
	MOVQ t_base+96(FP), R8
	MOVQ z_base+120(FP), R9
	VBROADCASTSD primal+144(FP), Y0
	VBROADCASTSD dual+152(FP), Y1
	VBROADCASTSD low+160(FP), Y2
	VBROADCASTSD high+168(FP), Y3
	SIGN_BIT(Y4)
	VXORPD Y3, Y4, Y4
	XORQ AX, AX
loop:
	RECENTER(0)
	RECENTER(32)
	NEXT(loop)
	VZEROUPPER
	RET

// In the sparse loops R8 points to start, R9 to index, R10 to value, SI to the
// vector's own Set and DI to the dense vector or square. CX counts the vectors left.
// ENTRIES has AX count a vector's entries up to BX, and R11 point to their values.
#define ENTRIES \
	MOVLQSX (R8), AX \
	MOVLQSX 4(R8), BX \
	MOVQ    AX, R11 \
	SHLQ    $6, R11 \
	ADDQ    R10, R11

// PLACE makes DX the offset in a dense vector of the entry that a register counts.
#define PLACE(entry) \
	MOVLQSX (R9)(entry*4), DX \
	SHLQ    $6, DX

// ADD_TO adds the lanes in two registers, times those in two operands, at an offset of DX.
#define ADD_TO(base, low, high, byLow, byHigh) \
	VMOVUPD     (base)(DX*1), Y14 \
	VMOVUPD     32(base)(DX*1), Y15 \
	VFMADD231PD byLow, low, Y14 \
	VFMADD231PD byHigh, high, Y15 \
	VMOVUPD     Y14, (base)(DX*1) \
	VMOVUPD     Y15, 32(base)(DX*1)

TEXT ·scatter(SB), NOSPLIT, $0-120
	MOVQ start_base+0(FP), R8
	MOVQ start_len+8(FP), CX
	MOVQ index_base+24(FP), R9
	MOVQ value_base+48(FP), R10
	MOVQ factors_base+72(FP), SI
	MOVQ dense_base+96(FP), DI
	JMP count
vector:
	ENTRIES
	VMOVUPD (SI), Y0
	VMOVUPD 32(SI), Y1
	JMP test
entry:
	PLACE(AX)
	ADD_TO(DI, Y0, Y1, (R11), 32(R11))
	ADDQ $64, R11
	INCQ AX
test:
	CMPQ AX, BX
	JLT entry
	ADDQ $4, R8
	ADDQ $64, SI
count:
	DECQ CX
	JGT vector
	VZEROUPPER
	RET

// The entries go from the last to the first too. That is how memory is then read,
// and in a triangle the sum that was finished last is needed last.
TEXT ·gather(SB), NOSPLIT, $0-120
	MOVQ start_base+0(FP), R8
	MOVQ start_len+8(FP), CX
	MOVQ index_base+24(FP), R9
	MOVQ value_base+48(FP), R10
	MOVQ sums_base+72(FP), SI
	MOVQ dense_base+96(FP), DI
	LEAQ -4(R8)(CX*4), R8
	LEAQ -1(CX), AX
	SHLQ $6, AX
	ADDQ AX, SI
	JMP count
vector:
	SUBQ $4, R8
	SUBQ $64, SI
	MOVLQSX (R8), AX
	MOVLQSX 4(R8), BX
	MOVQ BX, R11
	SHLQ $6, R11
	ADDQ R10, R11
	VMOVUPD (SI), Y0
	VMOVUPD 32(SI), Y1
	JMP test
entry:
	DECQ BX
	SUBQ $64, R11
	PLACE(BX)
	VMOVUPD (R11), Y2
	VMOVUPD 32(R11), Y3
	VFMADD231PD (DI)(DX*1), Y2, Y0
	VFMADD231PD 32(DI)(DX*1), Y3, Y1
test:
	CMPQ AX, BX
	JLT entry
	VMOVUPD Y0, (SI)
	VMOVUPD Y1, 32(SI)
count:
	DECQ CX
	JGT vector
	VZEROUPPER
	RET

// ROW makes a register point to the square's row for an offset of DX, and
// multiplies that entry's values, in Y2 and Y3, by the factors.
#define ROW(base, low, high) \
	MOVQ   DX, base \
	IMULQ  R15, base \
	ADDQ   DI, base \
	VMULPD Y0, Y2, low \
	VMULPD Y1, Y3, high

#define VALUES(pointer) \
	VMOVUPD (pointer), Y2 \
	VMOVUPD 32(pointer), Y3

// Two rows at a time, in R12 and R13, share the loads of index and value.
TEXT ·outer(SB), NOSPLIT, $0-128
	MOVQ start_base+0(FP), R8
	MOVQ start_len+8(FP), CX
	MOVQ index_base+24(FP), R9
	MOVQ value_base+48(FP), R10
	MOVQ factors_base+72(FP), SI
	MOVQ square_base+96(FP), DI
	MOVQ width+120(FP), R15
	JMP count
vector:
	ENTRIES
	VMOVUPD (SI), Y0
	VMOVUPD 32(SI), Y1
rows:
	CMPQ AX, BX
	JGE done
	PLACE(AX)
	VALUES(R11)
	ROW(R12, Y4, Y5)
	ADD_TO(R12, Y4, Y5, Y2, Y3)
	INCQ AX
	CMPQ AX, BX
	JGE done
	ADDQ $64, R11
	PLACE(AX)
	VALUES(R11)
	ROW(R13, Y6, Y7)
	MOVQ AX, R14
entry:
	PLACE(R14)
	VALUES(R11)
	ADD_TO(R12, Y4, Y5, Y2, Y3)
	ADD_TO(R13, Y6, Y7, Y2, Y3)
	ADDQ $64, R11
	INCQ R14
	CMPQ R14, BX
	JLT entry
	INCQ AX
	MOVQ AX, R11
	SHLQ $6, R11
	ADDQ R10, R11
	JMP rows
done:
	ADDQ $4, R8
	ADDQ $64, SI
count:
	DECQ CX
	JGT vector
	VZEROUPPER
	RET

#define PIVOT(half, inverse) \
	VORPD   half(SI), Y2, inverse \
	VSUBPD  half(CX), inverse, inverse \
	VMOVUPD inverse, half(CX) \
	VMOVUPD Y4, half(SI) \
	VDIVPD  inverse, Y3, inverse

TEXT ·take(SB), NOSPLIT, $0-88
	MOVQ index_base+0(FP), R9
	MOVQ index_len+8(FP), BX
	MOVQ value_base+24(FP), R11
	MOVQ row_base+48(FP), DI
	MOVQ diagonal+72(FP), SI
	MOVQ pivot+80(FP), CX
	SIGN_BIT(Y2)
	ONE(Y3)
	VXORPD Y4, Y4, Y4
	PIVOT(0, Y0)
	PIVOT(32, Y1)
	XORQ AX, AX
	JMP test
entry:
	PLACE(AX)
	VMULPD (DI)(DX*1), Y0, Y2
	VMULPD 32(DI)(DX*1), Y1, Y3
	VMOVUPD Y2, (R11)
	VMOVUPD Y3, 32(R11)
	VMOVUPD Y4, (DI)(DX*1)
	VMOVUPD Y4, 32(DI)(DX*1)
	ADDQ $64, R11
	INCQ AX
test:
	CMPQ AX, BX
	JLT entry
	VZEROUPPER
	RET
