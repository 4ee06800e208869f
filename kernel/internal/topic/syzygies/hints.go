package syzygies

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Synonyms([]builtin.Synonym{
		{Ours: "resolution(S)", Singular: "res mres sres", Macaulay2: "res freeResolution", Sage: "free_resolution"},
		{Ours: "betti_table(S)", Singular: "betti", Macaulay2: "betti"},
		{Ours: "projective_dimension(S)", Macaulay2: "pdim"},
	})
}
