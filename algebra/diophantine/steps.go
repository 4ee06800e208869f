package diophantine

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A Step is one of the types below. Unknowns and rows are numbered from 0.
type Step interface{ step() }

type tracer func(Step)

func (t tracer) emit(s Step) {
	if t != nil {
		t(s)
	}
}

// Enlarged says that the later steps concern the equations with matrix A. Its columns
// are the original unknowns, then −B if Homogenized, then one for each congruence.
type Enlarged struct {
	A           lattice.Matrix
	Unknowns    int
	Homogenized bool
}

// Examined is a vector X, with image A·X, met by [ContejeanDevie] or [Exhaustive].
type Examined struct {
	X, Image lattice.Vector
	Above    lattice.Vector // a solution below X, or nil
	Raised   []int          // the unknowns that lead on from X
}

// Bounded gives the bounds under which [Exhaustive] searches.
type Bounded struct{ Bounds Bounds }

// Substituted is a row as an Equation in the coefficients of the generators so far.
type Substituted struct {
	Row        int
	Equation   lattice.Vector
	Solutions  int              // the size of the equation's Hilbert basis
	Generators []lattice.Vector // of the solutions of the rows up to this one
}

// Sliced is a set of the Dickson recursion: the solutions with Unknowns at Values.
type Sliced struct {
	Unknowns []int
	Values   lattice.Vector
	Solution lattice.Vector // nil if the set is empty, holds only zero, or is passed over; with a Floor, perhaps of a lower set
	Floor    lattice.Vector // if not nil, the set is cut down to the solutions at or above it
	Above    lattice.Vector // if not nil, a solution below the whole set, which is passed over
	// Depth is positive for a slice of one of the auxiliary systems that [DicksonFarkas]
	// solves on its way to the next slice of less depth.
	Depth int
}

// Separated is one pass of Farkas's algorithm (II-C.2) over the columns v of a kernel
// basis. It seeks w with w·v positive for the column of Lead and negative for none.
type Separated struct {
	Lead    int            // −1 for the unknown of the right-hand side
	Unknown int            // the column taken in
	Product *big.Int       // of that column and the w so far; nil for Lead itself
	X       lattice.Vector // the products of the new w with all columns; nil if there is none
}

// Combined is the end of II-C.5. The Generators span the x with A·x a multiple of B, and
// a solution is a combination of them whose Multiples add up to 1.
type Combined struct {
	Generators   []lattice.Vector
	Multiples    []*big.Rat
	Coefficients lattice.Vector // nil if there is no such combination
	Equations    lattice.Matrix // of those x
	Mu           []*big.Rat     // the multiple of an x is its product with Mu
}

// Spanned opens II-C.3 or II-C.6. The columns of Basis, from that of Lead on and around,
// are the vectors that Farkas's algorithm is then [Posed].
type Spanned struct {
	Basis       lattice.Matrix // of the kernel
	Lead        int            // the unknown that must be positive; −1 for that of the right-hand side
	Homogenized bool           // whether the first column is that of the right-hand side
}

// Posed gives the input of Farkas's algorithm (II-C.2).
type Posed struct{ Vectors [][]*big.Rat }

// Tested settles w for the vectors up to Index, after Depth projections.
type Tested struct {
	Depth, Index int
	P            []*big.Rat // the w for the vectors before; nil for the first
	Product      *big.Rat   // of P and this vector; if it is negative, a [Projected] came before
	W            []*big.Rat // nil if there is none
}

// Projected is step 5 of II-C.2: P has a negative Product with the vector at Index,
// so the algorithm goes on with the projections of those before it.
type Projected struct {
	Depth, Index int
	P            []*big.Rat
	Product      *big.Rat
	Vectors      [][]*big.Rat
}

// Refuted proves that there is no w: the first vector of the input plus the
// others, with the coefficients Mu ≥ 0, is zero.
type Refuted struct{ Mu []*big.Rat }

// A Binomial is the difference of the monomials with two exponents.
type Binomial struct{ Head, Tail lattice.Vector }

// Generated lists binomials that generate an ideal.
type Generated struct {
	Variables []string
	Binomials []Binomial
	Groebner  bool // whether they are a Gröbner basis that eliminates the helper variables
	Decides   bool // whether the answer is read from them
	Witness   int  // the binomial that shows a solution, or −1
}

// Reduced gives the normal form of the monomial of B in [ContiTraverso].
type Reduced struct {
	Variables            []string
	Monomial, NormalForm lattice.Vector
	Solves               bool // whether the normal form is free of helper variables
}

func (Enlarged) step()    {}
func (Examined) step()    {}
func (Bounded) step()     {}
func (Substituted) step() {}
func (Sliced) step()      {}
func (Separated) step()   {}
func (Spanned) step()     {}
func (Posed) step()       {}
func (Tested) step()      {}
func (Projected) step()   {}
func (Refuted) step()     {}
func (Combined) step()    {}
func (Generated) step()   {}
func (Reduced) step()     {}
