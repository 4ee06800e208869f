package groebner

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Proved reports whether i rests on no unproved result: that its generators are
// the ones that were asked for. Its basis answers for itself, by [poly.Poly.Proved].
// No later proof about i removes the mark; the call that made i must be given it.
func (i *Ideal) Proved() bool { return !i.unproved }

// RestingOn returns i, marked as unproved unless all the sources are proved.
// A nil i, the result of a failure, stays nil.
func (i *Ideal) RestingOn(sources ...algebra.Certainty) *Ideal {
	if i == nil || i.unproved || work.Proved(sources...) {
		return i
	}
	j := newIdeal(i.ring, poly.AllRestingOn(slices.Clone(i.generators), sources...))
	j.unproved = true
	return j
}
