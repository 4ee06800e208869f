package exchange

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"unicode"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// An item says how a keyword of Normaliz is read.
type item struct {
	extra    int    // its columns, less the dimension
	as       string // the keyword that it is another name for
	vector   bool
	affine   bool // it makes the input a polyhedron
	integral bool
}

var normalizItems = map[string]item{
	"cone": {}, "integral_closure": {as: "cone"}, "extreme_rays": {as: "cone"},
	"subspace": {}, "maximal_subspace": {as: "subspace"},
	"polytope": {extra: -1}, "rees_algebra": {extra: -1, integral: true}, "monoid": {integral: true},
	"cone_and_lattice": {integral: true}, "normalization": {as: "cone_and_lattice", integral: true},
	"lattice": {integral: true}, "generated_lattice": {as: "lattice", integral: true}, "saturation": {},
	"inequalities": {}, "hyperplanes": {as: "inequalities"}, "support_hyperplanes": {as: "inequalities"},
	"equations": {}, "congruences": {extra: 1, integral: true}, "signs": {vector: true, integral: true},
	"grading": {vector: true, integral: true}, "dehomogenization": {vector: true, integral: true},
	"vertices": {extra: 1, affine: true}, "polyhedron": {extra: 1, affine: true}, "offset": {vector: true, affine: true, integral: true},
	"inhom_inequalities": {extra: 1, affine: true}, "inhom_equations": {extra: 1, affine: true},
	"inhom_congruences":   {extra: 2, affine: true, integral: true},
	"strict_inequalities": {affine: true}, "strict_signs": {vector: true, affine: true, integral: true},
}

var (
	// These say how Normaliz is to compute, as do all words with a capital. The second kind takes a number.
	normalizSwitches   = []string{"convert_equations", "no_coord_transf", "list_polynomials"}
	normalizParameters = []string{"expansion_degree", "nr_coeff_quasipol", "face_codim_bound", "decimal_digits", "block_size_hollow_tri", "gb_degree_bound", "gb_min_degree", "parallel_threads"}
	// normalizModes are the numbers that the first format has in place of keywords.
	normalizModes = map[string]string{
		"0": "cone", "1": "cone_and_lattice", "2": "polytope", "3": "rees_algebra", "4": "inequalities", "5": "equations", "6": "congruences", "10": "lattice_ideal",
	}
	normalizAdvice = map[string]string{
		"lattice_ideal": "; give its rows to lattice_ideal", "toric_ideal": "; give its rows to lattice_ideal", "normal_toric_ideal": "; give its rows to lattice_ideal",
		"excluded_faces": "; a cone here is closed, and strict_inequalities leaves out lattice points", "number_field": "; a cone here is rational",
	}
)

// A normalizInput has the rows of each keyword that occurs, even if there are none.
type normalizInput struct {
	scanner
	dimension int // −1 until it is known
	rows      map[string][]row
	affine    bool
}

// MaxAmbientDimension keeps a mistyped number from filling the memory with a basis of the space.
const MaxAmbientDimension = 10_000

// ReadNormaliz returns the cone, the polyhedron or the affine semigroup of an input file, in either
// of its formats. It passes over the computation goals. warn hears of anything else that it drops.
func ReadNormaliz(ctx context.Context, text string, warn func(string)) (interp.Value, error) {
	in := &normalizInput{scanner: scanner{ctx: ctx, text: text, keyword: "the file"}, dimension: -1, rows: map[string][]row{}}
	switch {
	case in.take("amb_space"):
		if in.keyword = "amb_space"; !in.take("auto") {
			in.dimension = in.count(0, MaxAmbientDimension)
		}
		for in.peek() != "" {
			in.readItem()
		}
	case plainInteger().MatchString(in.peek()):
		for plainInteger().MatchString(in.peek()) {
			in.readOldItem()
		}
		if rest := in.peek(); rest != "" {
			warn(fmt.Sprintf("read_normaliz passed over the text after the last matrix, from %.30q on", rest))
		}
	default:
		in.unexpected("amb_space")
	}
	if in.dimension < 0 {
		in.fail("nothing tells the dimension of the space")
	}
	if in.err != nil {
		return nil, in.err
	}
	return in.build(warn)
}

func (in *normalizInput) readItem() {
	in.keyword = in.next()
	d := in.dimension
	switch word := in.keyword; {
	case unicode.IsUpper(rune(word[0])) || slices.Contains(normalizSwitches, word):
	case slices.Contains(normalizParameters, word):
		in.number()
	case word == "hilbert_basis_rec_cone": // it only saves Normaliz time
		for in.take("[", "]", ",", ";") || in.atNumber() && in.next() != "" {
		}
	case word == "no_pos_orth_def":
		in.add("inequalities")
	case word == "nonnegative" || word == "total_degree":
		in.add(word)
	case word == "constraints" || word == "hom_constraints":
		in.readConstraints(word == "hom_constraints")
	case !unicode.IsLetter(rune(word[0])):
		in.fail("%.30q stands where a keyword belongs; the matrix before it may have more entries than it announces", word)
	default:
		kind, width := in.kind(word), -1
		if d >= 0 {
			width = d + kind.extra
		}
		if kind.vector {
			in.add(word, in.vector(width, false))
		} else {
			in.add(word, in.matrix(width)...)
		}
	}
}

func (in *normalizInput) kind(word string) item {
	kind, ok := normalizItems[word]
	if !ok {
		in.fail("the keyword %.40s cannot be held by a cone or a polytope%s", word, normalizAdvice[word])
	}
	return kind
}

// readOldItem reads the numbers of rows and columns, the entries, and then the keyword.
func (in *normalizInput) readOldItem() {
	in.keyword = "a matrix"
	height := in.count(0, len(in.text))
	width := in.count(0, MaxAmbientDimension)
	var rows []row
	for len(rows) < height && in.err == nil {
		rows = append(rows, in.vector(width, false))
	}
	if in.peek() == "" {
		in.unexpected("its keyword")
		return
	}
	word := in.next()
	if mode, ok := normalizModes[word]; ok {
		word = mode
	}
	kind := in.kind(word)
	if in.dimension < 0 {
		in.dimension = width - kind.extra
	}
	if width != in.dimension+kind.extra || kind.vector && height != 1 {
		in.fail("the matrix of %s has %d rows and %d columns, which does not fit the dimension %d", word, height, width, in.dimension)
	}
	in.add(word, rows...)
}

func (in *normalizInput) add(word string, rows ...row) {
	if in.err != nil {
		return
	}
	kind := normalizItems[word]
	if in.dimension < 0 && len(rows) > 0 {
		if in.dimension = len(rows[0]) - kind.extra; in.dimension < 0 {
			in.fail("a vector of %s is too short", word)
		}
	}
	if kind.integral && slices.ContainsFunc(slices.Concat(rows...), func(x *big.Rat) bool { return !x.IsInt() }) {
		in.fail("%s needs integers, not fractions", word)
	}
	if kind.as != "" {
		word = kind.as
	}
	if in.rows[word], in.affine = append(in.rows[word], rows...), in.affine || kind.affine; kind.vector && len(in.rows[word]) > 1 {
		in.fail("%s is given twice", word)
	}
}

// readConstraints turns each into a row. If they are homogeneous, the constant is the last coordinate.
func (in *normalizInput) readConstraints(homogeneous bool) {
	count, n := in.count(0, len(in.text)), in.dimension
	if homogeneous {
		n--
	}
	if n < 0 {
		in.fail("%s needs the dimension; give it after amb_space", in.keyword)
	}
	symbolic := in.take("symbolic")
	for k := 0; k < count && in.reserve(count, n); k++ {
		form, relation, modulus := in.constraint(n, symbolic)
		if relation == "<=" || relation == "<" {
			for j, x := range form {
				form[j] = new(big.Rat).Neg(x)
			}
		}
		word, strict := "inequalities", relation == "<" || relation == ">"
		switch {
		case strict && homogeneous:
			in.fail("hom_constraints cannot be strict")
		case strict:
			form[n] = new(big.Rat).Sub(form[n], big.NewRat(1, 1))
		case relation == "=":
			word = "equations"
		case relation == "~":
			word = "congruences"
		}
		if !homogeneous && (strict || form[n].Sign() != 0) {
			word = "inhom_" + word
		} else if !homogeneous {
			form = form[:n]
		}
		if modulus != nil {
			form = append(form, modulus)
		}
		in.add(word, form)
	}
}
