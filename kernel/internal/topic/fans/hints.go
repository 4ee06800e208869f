package fans

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Synonyms([]builtin.Synonym{
		{Ours: "groebner_fan(I)", Singular: "groebnerFan", Macaulay2: "gfan", Sage: "groebner_fan", Others: "gfan_bases"},
		{Ours: "tropical_variety(I)", Singular: "tropicalVariety", Macaulay2: "tropicalVariety", Others: "gfan_tropicaltraverse"},
	})
}
