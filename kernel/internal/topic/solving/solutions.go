package solving

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// solutions are a list of tuples that a notebook shows as a table.
type solutions struct {
	ideal *groebner.Ideal
	real  bool
	rows  []interp.Tuple
}

// Len is the number of solutions.
func (s *solutions) Len() int { return len(s.rows) }

// At returns one of them.
func (s *solutions) At(i int) interp.Value { return s.rows[i] }

func (s *solutions) list() *interp.List {
	return interp.NewList(values(s.rows, func(row interp.Tuple) interp.Value { return row }))
}

// isPlain reports whether no coordinate is irrational.
func (s *solutions) isPlain() bool {
	return !slices.ContainsFunc(s.rows, func(row interp.Tuple) bool { return slices.ContainsFunc(row, isAlgebraic) })
}

func isAlgebraic(v interp.Value) bool {
	_, is := v.(*algebraic.Number)
	return is
}

func (s *solutions) table(context.Context) (*render.Table, error) {
	r, noun := s.ideal.Ring(), "solution"
	if s.real {
		noun = "real solution"
	}
	t := &render.Table{Title: interp.Count(s.Len(), noun)}
	if !r.Field().IsRational() {
		t.Title = render.Phrase{t.Title, " in ", r.Field()}
	}
	for v := range r.NumVars() {
		t.Header = append(t.Header, r.Var(v))
	}
	for _, row := range s.rows {
		t.Rows = append(t.Rows, row)
	}
	return t, nil
}

func init() {
	render.Register(render.Form[*solutions]{
		Noun:  "a list of solutions",
		Write: func(p *render.Printer, s *solutions) { p.Value(s.list()) },
		Size:  func(s *solutions) string { return interp.Count(s.Len(), "solution") },
		Table: func(ctx context.Context, s *solutions) (*render.Table, error) { return s.table(ctx) },
		// The system is far shorter than the polynomials of its solutions.
		Source: func(p *render.Printer, s *solutions) {
			p.Write("solve(")
			if p.Value(s.ideal); s.real {
				p.Write(", real=True")
			}
			p.Write(")")
		},
	})
	exchange.Register(func(e *exchange.Exporter, s *solutions) string {
		if s.isPlain() {
			return e.Define(s.list())
		}
		return e.Comment("The solutions are irrational; this is their system.") + e.Define(s.ideal)
	})
}
