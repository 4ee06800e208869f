package affine

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Synonyms([]builtin.Synonym{
		{Ours: "semigroup(hilbert_basis(A, mod=moduli))", GAP: "AffineSemigroupByEquations"},
		{Ours: "semigroup([(a,) for a in generators(S)])", GAP: "AsAffineSemigroup"},
		{Ours: "hilbert_basis(A, mod=moduli)", GAP: "HilbertBasisOfSystemOfHomogeneousEquations"},
		{Ours: "integer_kernel(A, mod=moduli)", GAP: "BasisOfGroupGivenByEquations"},
		{Ours: "factorizations(semigroup(vectors), m)", GAP: "FactorizationsVectorWRTList"},
		{Ours: "markov_basis(semigroup(vectors))", GAP: "GeneratorsOfKernelCongruence"},
		{Ours: "groebner(toric_ideal(semigroup(vectors)))", GAP: "CanonicalBasisOfKernelCongruence"},
		{Ours: "graver_basis(semigroup(vectors))", GAP: "PrimitiveRelationsOfKernelCongruence"},
		{Ours: "graver_basis(A)", GAP: "GraverBasis"},
	})
}
