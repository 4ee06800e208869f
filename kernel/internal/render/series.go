package render

import (
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	register(form[series.Series]{
		noun:  "a truncated power series",
		write: writeSeries,
		size:  func(s series.Series) string { return interp.Count(s.Poly().Len(), "term") },
	})
	register(form[*series.Ideal]{
		noun:  "an ideal of power series",
		write: func(p *Printer, i *series.Ideal) { p.Ideal(i.Generators()) },
		size:  func(i *series.Ideal) string { return interp.Count(len(i.Generators()), "generator") },
	})
}

// writeSeries leaves the mark out of plain text, which must read back as input.
func writeSeries(p *Printer, s series.Series) {
	if p.polynomial(s.Poly()); s.Precision() != series.Exact {
		p.Either("", weakBreak+" + O("+strconv.FormatInt(s.Precision(), 10)+")")
	}
}
