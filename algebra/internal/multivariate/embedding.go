package multivariate

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// A simple extension has one generator over its prime field, and else no Relation.
type simple interface {
	Relation() []field.Element // the monic minimal polynomial of that, constant first
	Coordinates(a field.Element) []field.Element
	FromCoordinates(k field.Field, coordinates []field.Element) field.Element
}

// degreeOf is that of k over GF(p) if a word holds its elements, and else 0.
func degreeOf(k field.Field) int {
	if _, prime := k.Prime(); prime {
		return 1
	}
	x, ok := k.Extension().(simple)
	if !ok || k.Characteristic() == 0 {
		return 0
	}
	if n := len(x.Relation()) - 1; n > 1 && float64(n)*math.Log2(float64(k.Characteristic())) < mostFieldBits {
		return n
	}
	return 0
}

// CanFactor reports whether [Factor] serves a field: QQ, and the finite ones that a word holds.
func CanFactor(k field.Field) bool { return k.IsRational() || degreeOf(k) > 0 }

// An embedding places the finite field of an engine in a domain, which may be larger.
type embedding struct {
	domain[uint64]
	field field.Field
	root  uint64     // the image of the generator
	dual  [][]uint64 // Lagrange's polynomials for its conjugates; nil for GF(p)
}

func words(elements []field.Element) []uint64 {
	residues := make([]uint64, len(elements))
	for i, c := range elements {
		n, _ := c.Int64()
		residues[i] = uint64(n)
	}
	return residues
}

func (e engine) embed(d domain[uint64], source *rand.Rand) embedding {
	in := embedding{domain: d, field: e.field}
	if x, ok := e.field.Extension().(simple); ok {
		conjugates := d.Roots(words(x.Relation()), source)
		for i := 1; i < len(conjugates); i++ {
			conjugates[i] = in.frobenius(conjugates[i-1])
		}
		in.root = conjugates[0]
		d.Lagrange(conjugates, func(_ int, basis []uint64) { in.dual = append(in.dual, slices.Clone(basis)) })
	}
	return in
}

func (in embedding) frobenius(a uint64) uint64 {
	return univariate.Power(in.K, a, in.K.Characteristic())
}

// conjugate is the automorphism of the domain that fixes just the field.
func (in embedding) conjugate(a uint64) uint64 {
	for range max(1, len(in.dual)) {
		a = in.frobenius(a)
	}
	return a
}

func (in embedding) image(c field.Element) uint64 {
	if n, prime := c.Int64(); prime {
		return uint64(n)
	}
	return in.Evaluate(words(in.field.Extension().(simple).Coordinates(c)), in.root)
}

func (in embedding) images(fs []sparse[field.Element]) (images []sparse[uint64]) {
	for _, f := range fs {
		images = append(images, mapped(f, in.image))
	}
	return images
}

// holds reports whether a is an image.
func (in embedding) holds(a uint64) bool {
	return a < in.K.Characteristic() || in.dual != nil && in.conjugate(a) == a
}

// element undoes image. The conjugates of a are the values of its coordinates at those of the root.
func (in embedding) element(a uint64) field.Element {
	if a < in.K.Characteristic() {
		return in.field.Int(int64(a))
	}
	var sum []uint64
	for _, basis := range in.dual {
		sum, a = in.AddMultiple(sum, a, basis), in.frobenius(a)
	}
	coordinates := make([]field.Element, len(sum))
	for i, c := range sum {
		coordinates[i] = in.field.Int(int64(c))
	}
	return in.field.Extension().(simple).FromCoordinates(in.field, coordinates)
}
