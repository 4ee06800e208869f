package exchange

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func (in *normalizInput) has(words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { _, ok := in.rows[word]; return ok })
}

// length is that of the cone's vectors. A polyhedron is the section of a cone at height 1.
func (in *normalizInput) length() int {
	if in.affine {
		return in.dimension + 1
	}
	return in.dimension
}

// vectors returns the rows of some keywords, filled up to the cone's length by the given entry.
func (in *normalizInput) vectors(fill int64, words ...string) (vectors []lattice.Vector) {
	for _, word := range words {
		for _, r := range in.rows[word] {
			vectors = append(vectors, Integral(slices.Concat(r, slices.Repeat(row{big.NewRat(fill, 1)}, in.length()-len(r)))))
		}
	}
	return vectors
}

func (in *normalizInput) build(warn func(string)) (interp.Value, error) {
	for _, word := range []string{"polytope", "rees_algebra", "monoid", "dehomogenization"} {
		if in.affine && in.has(word) {
			return nil, fmt.Errorf("%s cannot be joined with inhomogeneous input", word)
		}
	}
	if in.has("total_degree") {
		if in.add("grading", slices.Repeat(row{big.NewRat(1, 1)}, in.dimension)); in.err != nil {
			return nil, in.err
		}
	}
	if in.has("grading") && (in.affine || in.has("polytope", "monoid", "dehomogenization")) {
		warn("read_normaliz passed over the grading, which only a cone keeps")
	}
	if in.has("monoid") {
		for word := range in.rows {
			if word != "monoid" && word != "grading" && word != "total_degree" {
				return nil, errors.New("monoid can be joined only with a grading")
			}
		}
		return affine.New(in.vectors(0, "monoid"), nil)
	}
	cone, err := in.cone()
	if err == nil {
		cone, err = in.inLattice(cone)
	}
	switch {
	case err != nil:
		return nil, err
	case in.affine || in.has("polytope"):
		return cone.Section(in.ctx)
	case in.has("dehomogenization"):
		if cone, err = cone.WithGrading(in.vectors(0, "dehomogenization")[0]); err != nil {
			return nil, err
		}
		return cone.AtDegreeOne(in.ctx)
	case in.has("grading"):
		return cone.WithGrading(in.vectors(0, "grading")[0])
	}
	return cone, nil
}

// signs turns a vector of signs into inequalities, whose constant is minus the given least value.
func (in *normalizInput) signs(signs []row, least int64) (inequalities []lattice.Vector) {
	for j, sign := range slices.Concat(signs...) {
		if sign.Sign() != 0 {
			form := lattice.Zero(in.length())
			form[len(form)-1].SetInt64(-least)
			form[j].SetInt64(int64(sign.Sign()))
			inequalities = append(inequalities, form)
		}
	}
	return inequalities
}

func (in *normalizInput) cone() (*polyhedra.Cone, error) {
	n := in.length()
	generated := in.has("cone", "cone_and_lattice", "subspace", "polytope", "rees_algebra", "vertices", "polyhedron")
	inequalities := slices.Concat(in.vectors(0, "inequalities", "inhom_inequalities"), in.vectors(-1, "strict_inequalities"),
		in.signs(in.rows["signs"], 0), in.signs(in.rows["strict_signs"], 1))
	if in.has("nonnegative") || !generated && !in.has("inequalities", "inhom_inequalities", "strict_inequalities", "signs", "strict_signs") {
		inequalities = append(inequalities, lattice.Identity(n)[:in.dimension]...)
	}
	cut, err := polyhedra.FromInequalities(n, inequalities, in.vectors(0, "equations", "inhom_equations"))
	if err != nil || !generated {
		return cut, err
	}
	for _, v := range in.rows["vertices"] {
		if v[in.dimension].Sign() <= 0 {
			return nil, errors.New("the last entry of each row of vertices is a denominator, and must be positive")
		}
	}
	generators := slices.Concat(in.vectors(0, "cone", "cone_and_lattice", "vertices", "polyhedron"), in.vectors(1, "polytope", "rees_algebra"))
	if in.has("rees_algebra") && n > 0 {
		generators = append(generators, lattice.Identity(n)[:n-1]...)
	}
	if in.affine && !in.has("vertices", "polyhedron") {
		generators = append(generators, lattice.Unit(n, n-1))
	}
	spanned, err := polyhedra.FromGenerators(n, generators, in.vectors(0, "subspace"))
	if err != nil {
		return nil, err
	}
	return spanned.Intersect(in.ctx, cut)
}

func (in *normalizInput) inLattice(cone *polyhedra.Cone) (_ *polyhedra.Cone, err error) {
	n := in.length()
	if in.has("lattice", "cone_and_lattice", "saturation", "offset") {
		generators := slices.Concat(in.vectors(0, "lattice", "cone_and_lattice"), in.vectors(1, "offset"))
		if in.has("cone_and_lattice") {
			generators = append(generators, in.vectors(0, "subspace")...)
		}
		if in.affine && !in.has("offset") {
			generators = append(generators, lattice.Unit(n, n-1))
		}
		// The saturation is the kernel of the kernel.
		saturated := in.vectors(0, "saturation")
		for round := 0; round < 2 && in.has("saturation") && err == nil; round++ {
			saturated, err = lattice.Kernel(in.ctx, append(saturated, lattice.Zero(n)), nil)
		}
		if err == nil {
			cone, err = cone.InLattice(in.ctx, append(generators, saturated...))
		}
	}
	var congruences lattice.Matrix
	var moduli lattice.Vector
	for _, r := range slices.Concat(in.rows["congruences"], in.rows["inhom_congruences"]) {
		entries, last := Integral(r), len(r)-1
		if entries[last].Sign() == 0 {
			return nil, errors.New("the last entry of each row of congruences is a modulus, and cannot be 0")
		}
		congruences, moduli = append(congruences, slices.Concat(entries[:last], lattice.Zero(n-last))), append(moduli, entries[last].Abs(entries[last]))
	}
	if err != nil || congruences == nil {
		return cone, err
	}
	kernel, err := lattice.Kernel(in.ctx, congruences, moduli)
	if err != nil {
		return nil, err
	}
	return cone.InLattice(in.ctx, kernel)
}
