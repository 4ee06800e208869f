package numerical

import (
	"context"
	"math/big"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// maxSummaryList is the length of the longest list in a summary.
const maxSummaryList = 60

// A semigroupSummary fills a table, up to the first error.
type semigroupSummary struct {
	call    *builtin.Call
	table   render.Table
	omitted []string
	err     error
}

func (t *semigroupSummary) row(name string, value any) {
	if list, ok := value.([]*big.Int); ok && len(list) > maxSummaryList {
		t.omitted = append(t.omitted, name)
		return
	}
	t.table.Rows = append(t.table.Rows, t.call.Cells([]any{name, value}))
}

// summaryRow adds the result of f if that is affordable, and returns it.
func summaryRow[T any](t *semigroupSummary, name string, affordable bool, f func(context.Context) (T, error)) (value T) {
	if !affordable {
		t.omitted = append(t.omitted, name)
	} else if t.err == nil {
		if value, t.err = f(t.call); t.err == nil {
			t.row(name, value)
		}
	}
	return value
}

func summarizeSemigroup(c *builtin.Call, s *semigroup.Numerical) (*render.Table, error) {
	t := &semigroupSummary{call: c, table: render.Table{Title: render.Phrase{"Invariants of ", s}}}
	if s.Primitive() != s {
		t.table.Title = render.Phrase{"Invariants of ", s.Primitive()}
		t.table.Notes = []any{c.Cell(render.Phrase{s, " is this numerical semigroup times its gcd ", s.GCD(), ", and has infinitely many gaps."})}
		s = s.Primitive()
	}
	atMost := func(n *big.Int, bound int64) bool { return n != nil && n.Cmp(big.NewInt(bound)) <= 0 }
	m, e := s.Multiplicity(), s.EmbeddingDimension()
	t.row("multiplicity", m)
	t.row("embedding dimension", e)
	summaryRow(t, "Frobenius number", true, s.Frobenius)
	summaryRow(t, "conductor", true, s.Conductor)
	genus := summaryRow(t, "genus", true, s.Genus)
	summaryRow(t, "gaps", atMost(genus, maxSummaryList), s.Gaps)
	summaryRow(t, "Apéry set", atMost(m, maxSummaryList), func(ctx context.Context) ([]*big.Int, error) { return s.Apery(ctx, m) })
	summaryRow(t, "pseudo-Frobenius numbers", true, s.PseudoFrobenius)
	summaryRow(t, "type", true, s.Type)
	summaryRow(t, "Wilf number", true, s.WilfNumber)
	small := e <= 20 && atMost(s.Generators()[e-1], 100_000)
	summaryRow(t, "Betti elements", small || e <= 4, s.BettiElements)
	summaryRow(t, "catenary degree", small || e <= 2, s.CatenaryDegree)
	t.row("elasticity", s.Elasticity())
	summaryRow(t, "symmetric", true, s.IsSymmetric)
	summaryRow(t, "pseudo-symmetric", true, s.IsPseudoSymmetric)
	summaryRow(t, "almost symmetric", true, s.IsAlmostSymmetric)
	summaryRow(t, "complete intersection", true, s.IsCompleteIntersection)
	summaryRow(t, "Arf", true, s.IsArf)
	if t.omitted != nil {
		t.table.Notes = append(t.table.Notes, "Left out for size: "+strings.Join(t.omitted, ", ")+".")
	}
	return &t.table, t.err
}
