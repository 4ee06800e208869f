package series

import (
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	builtin.ListedBy[*series.Ideal]("generators(I)")
	topic.Synonyms([]builtin.Synonym{
		{Ours: "milnor_number(f)", Singular: "milnor"},
		{Ours: "tjurina_number(f)", Singular: "tjurina"},
		{Ours: "truncate(f, n)", Singular: "jet", Sage: "truncate"},
	})
}
