package exchange

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

// gapSmallBits bounds the ends of a range in GAP.
const gapSmallBits = 60

func init() {
	Register(defineNumerical)
	Register(defineAffine)
}

func defineNumerical(e *Exporter, s *semigroup.Numerical) string {
	generators := s.Generators()
	switch e.system {
	case "4ti2":
		return e.matrix([][]string{texts(generators)}, false)
	case "normaliz":
		return "amb_space 1" + normalizItem("monoid", lattice.Matrix{generators}.Transpose())
	case "msolve":
		return e.Refuse(s)
	case "gap":
		if !s.GCD().IsInt64() || s.GCD().Int64() != 1 {
			return e.Fail(fmt.Errorf("a numerical semigroup in GAP has gcd 1, and these generators have gcd %.30s; divide them by it, or export their list", s.GCD().String()))
		}
		least, most := slices.MinFunc(generators, (*big.Int).Cmp), slices.MaxFunc(generators, (*big.Int).Cmp)
		if most.BitLen() > gapSmallBits && new(big.Int).Sub(most, least).Cmp(big.NewInt(int64(len(generators)))) < 0 {
			return e.Fail(fmt.Errorf("GAP cannot hold consecutive generators from 2^%d on; export their list instead", gapSmallBits))
		}
	}
	return fmt.Sprintf(e.semigroup, strings.Join(texts(generators), ", "))
}

func defineAffine(e *Exporter, s *affine.Semigroup) string {
	switch {
	case e.system == "msolve":
		return e.Refuse(s)
	case len(s.Torsion()) > 0 && e.system == "4ti2":
		return e.Fail(errors.New("a matrix of 4ti2 has no torsion; export relations(S), and give it to 4ti2 as a .lat file"))
	case len(s.Torsion()) > 0:
		return e.Fail(fmt.Errorf("%s has no semigroups with torsion; export toric_ideal(S) instead", e.title))
	case e.system == "normaliz":
		return fmt.Sprint("amb_space ", s.Coordinates()) + normalizItem("monoid", s.Generators())
	case e.affine == "" || slices.ContainsFunc(s.Generators(), func(v lattice.Vector) bool { return !v.IsNonNegative() }):
		return e.Comment("The generators of the semigroup are the columns.") + e.matrix(vectorTexts(s.Matrix()), false)
	}
	return fmt.Sprintf(e.affine, nested(vectorTexts(s.Generators()), "[", "]"))
}
