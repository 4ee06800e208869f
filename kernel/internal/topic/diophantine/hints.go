package diophantine

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Synonyms([]builtin.Synonym{
		{Ours: "hilbert_basis(A)", Singular: "hilbert4ti2", Macaulay2: "hilbertBasis", GAP: "HilbertBasisOfSystemOfHomogeneousEquations", Sage: "Hilbert_basis", Others: "hilbert normaliz"},
		{Ours: "minimal_solutions(A, b)", Others: "zsolve"},
		{Ours: "count_solutions(A, b)", GAP: "NrRestrictedPartitions"},
		{Ours: "circuits(A)", Macaulay2: "toricCircuits", Others: "qsolve"},
	})
}
