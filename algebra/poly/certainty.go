package poly

import (
	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Proved reports whether f rests on no unproved result, such as a large Gröbner
// basis over QQ that was only checked modulo a prime. Whatever is computed from
// an unproved polynomial is unproved too.
func (f *Poly) Proved() bool { return !f.unproved }

// RestingOn returns f, marked as unproved unless all the sources are proved.
func (f *Poly) RestingOn(sources ...algebra.Certainty) *Poly {
	return f.doubt(!work.Proved(sources...))
}

// AllRestingOn applies [Poly.RestingOn] to each entry of fs, in place, and returns fs.
func AllRestingOn(fs []*Poly, sources ...algebra.Certainty) []*Poly {
	if !work.Proved(sources...) {
		for i, f := range fs {
			fs[i] = f.doubt(true)
		}
	}
	return fs
}

// doubt passes a nil f through, so that a failure needs no branch of its own.
func (f *Poly) doubt(unproved bool) *Poly {
	if f == nil || f.unproved || !unproved {
		return f
	}
	g := *f
	g.unproved = true
	return &g
}
