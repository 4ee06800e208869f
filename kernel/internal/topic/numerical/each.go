package numerical

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// A genusWalk stands for the semigroups of a genus, which are made only as a loop takes them.
type genusWalk struct {
	genus int
	shard semigroup.Shard
}

func (w genusWalk) write(p *render.Printer) {
	text, latex := fmt.Sprintf("each_of_genus(%d", w.genus), fmt.Sprintf(`\{S : g(S) = %d\}`, w.genus)
	if w.shard.Count > 1 {
		pair := fmt.Sprintf("(%d, %d)", w.shard.Index, w.shard.Count)
		text, latex = text+", shard="+pair, latex+"_{"+pair+"}"
	}
	p.Either(text+")", latex)
}

func (w genusWalk) each(c *builtin.Call, yield func(any) bool) error {
	for s, err := range semigroup.EachOfGenus(c, w.genus, w.shard) {
		if err != nil || !yield(s) {
			return err
		}
	}
	return nil
}

func declareWalk() {
	render.Register(render.Form[genusWalk]{
		Noun: "a walk through semigroups", Pastes: true,
		Write: func(p *render.Printer, w genusWalk) { w.write(p) },
	})
	builtin.Walk(func(c *builtin.Call, w genusWalk, yield func(any) bool) error { return w.each(c, yield) })
	topic.Operator("==", func(a, b genusWalk) bool { return a == b })
	topic.Declare(builtin.Form{
		Call: `each_of_genus(g, shard=None)`,
		Help: `The numerical semigroups with g gaps, which a loop or a comprehension takes one at a time, in constant memory and in a fixed order. ` +
			`shard=(i, n) takes the part that count_by_genus counts with it.`,
		Example: "all(wilf_number(S) >= 0 for S in each_of_genus(8))", Shows: "True",
		Run: func(genus int, shard *[2]int) (genusWalk, error) {
			w := genusWalk{genus, shardOf(shard)}
			return w, w.shard.Check(genus)
		},
	}, builtin.Form{
		Call:    `len(walk)`,
		Help:    `The number of semigroups in each_of_genus(g), counted without making them.`,
		Example: "len(each_of_genus(30))", Shows: "5646773",
		When: func(c *builtin.Call) bool {
			if len(c.Args.Positional) != 1 {
				return false
			}
			_, ok := c.Args.Positional[0].(genusWalk)
			return ok
		},
		Run: func(c *builtin.Call, w genusWalk) (uint64, error) { return semigroup.CountByGenus(c, w.genus, w.shard) },
	})
}
