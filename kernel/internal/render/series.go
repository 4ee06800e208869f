package render

import (
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[series.Series]{
		Noun:   "a truncated power series",
		Write:  writeSeries,
		Source: writeSeriesSource,
		Size:   func(s series.Series) string { return interp.Count(s.Poly().Len(), "term") },
	})
	Register(Form[*series.Ideal]{
		Noun:   "an ideal of power series",
		Pastes: true,
		Write:  func(p *Printer, i *series.Ideal) { p.Ideal(i.Generators()) },
		Size:   func(i *series.Ideal) string { return interp.Count(len(i.Generators()), "generator") },
	})
}

// writeSeries leaves the mark out of plain text, which must read back as input.
func writeSeries(p *Printer, s series.Series) {
	if p.polynomial(s.Poly()); s.Precision() != series.Exact {
		p.Either("", weakBreak+" + O("+strconv.FormatInt(s.Precision(), 10)+")")
	}
}

// writeSeriesSource adds a term for truncate to leave out, which restores the mark.
func writeSeriesSource(p *Printer, s series.Series) {
	n := strconv.FormatInt(s.Precision(), 10)
	p.Write("truncate(")
	p.polynomial(s.Poly())
	p.Write(" + " + s.Ring().Name(0) + "^" + n + ", " + n + ")")
}
