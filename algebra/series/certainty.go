package series

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Proved reports whether s rests on no unproved result. Whatever is computed
// from an unproved series is unproved too.
func (s Series) Proved() bool { return s.known.Proved() }

// RestingOn returns s, marked as unproved unless all the sources are proved.
func (s Series) RestingOn(sources ...algebra.Certainty) Series {
	return Series{s.known.RestingOn(sources...), s.precision}
}

// Proved reports whether i rests on no unproved result: that its generators are
// the ones that were asked for. Its standard bases add no doubt of their own.
func (i *Ideal) Proved() bool { return !i.unproved }

// RestingOn returns i, marked as unproved unless all the sources are proved.
// A nil i, the result of a failure, stays nil.
func (i *Ideal) RestingOn(sources ...algebra.Certainty) *Ideal {
	if i == nil || i.unproved || work.Proved(sources...) {
		return i
	}
	return &Ideal{ring: i.ring, generators: poly.AllRestingOn(slices.Clone(i.generators), sources...), unproved: true}
}

// derive returns the ideal of generators that were computed from the sources.
func (i *Ideal) derive(generators []*poly.Poly, sources ...algebra.Certainty) (*Ideal, error) {
	j, err := NewIdeal(i.ring, generators...)
	return j.RestingOn(sources...), err
}
