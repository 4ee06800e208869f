package components

import (
	"context"
	"time"

	"github.com/gbkernel/gbkernel/algebra/decomposition"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/polled"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// A radical stands wherever an ideal can. It finds its generators when they are
// first needed, which they are not for membership.
type radical struct {
	of    *groebner.Ideal
	proof work.Proof // as asked of the call that made it
	found work.Cache[*groebner.Ideal]
}

// radicalWait is how long radical looks for generators before it puts that off: no wait that a person would mind.
var radicalWait = 100 * time.Millisecond

func radicalOf(c *builtin.Call, i *groebner.Ideal) (interp.Value, error) {
	ctx, cancel := context.WithTimeout(work.WithCaveats(c, nil), radicalWait)
	defer cancel()
	if found, err := decomposition.Radical(polled.Child(ctx), i); err == nil && found.Proved() {
		return found, nil
	}
	work.Rely(c, i)
	return &radical{of: i, proof: work.ProofOf(c)}, c.Err()
}

func (r *radical) Ring() *poly.Ring { return r.of.Ring() }

func (r *radical) under(ctx context.Context) context.Context {
	if work.ProofOf(ctx) != work.ProveIfSmall {
		return ctx
	}
	return work.WithProof(ctx, r.proof)
}

func (r *radical) ideal(ctx context.Context) (*groebner.Ideal, error) {
	return r.found.Get(r.under(ctx), func(ctx context.Context) (*groebner.Ideal, error) { return decomposition.Radical(ctx, r.of) })
}

func (r *radical) contains(ctx context.Context, fs ...*poly.Poly) (bool, error) {
	if i, known := r.found.Peek(r.under(ctx)); known {
		return i.Contains(ctx, fs...)
	}
	return decomposition.InRadical(r.under(ctx), r.of, fs...)
}

func init() {
	builtin.AcceptAlso(func(c *builtin.Call, r *radical) (*groebner.Ideal, error) { return r.ideal(c) })
	builtin.AcceptAlso(func(c *builtin.Call, r *radical) (polynomials.Generated, error) { return r.ideal(c) })
	builtin.Key(func(c *builtin.Call, r *radical) (any, error) { return r.ideal(c) })
	builtin.ListedBy[*radical]("generators(I)")
	onRight := func(c *builtin.Call) bool {
		_, is := c.Args.Positional[1].(*radical)
		return is
	}
	topic.OperatorWhen("in", onRight, func(c *builtin.Call, f *poly.Poly, r *radical) (bool, error) { return r.contains(c, f) })
	topic.OperatorWhen("<=", onRight, func(c *builtin.Call, i *groebner.Ideal, r *radical) (bool, error) {
		work.Rely(c, i)
		return r.contains(c, append(i.Generators(), i.Ring().Zero())...)
	})
	render.Register(render.Form[*radical]{Noun: "an ideal", Pastes: true, Write: func(p *render.Printer, r *radical) {
		i, err := r.ideal(p.Context())
		if p.Fail(err); err == nil {
			p.Value(i)
		}
	}})
	exchange.Register(func(e *exchange.Exporter, r *radical) string {
		i, err := r.ideal(e.Context())
		if err != nil {
			return e.Fail(err)
		}
		return e.Define(i)
	})
}
