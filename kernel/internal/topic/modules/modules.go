// Package modules declares the built-ins for submodules of free modules, for
// resolutions of any ideal, and for subalgebras.
package modules

import (
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 85, Name: "modules", Title: "Modules and resolutions of ideals",
	Intro: "A vector is a tuple of polynomials, and M is the submodule of R^r that some vectors generate. " +
		"Graded questions are about R/I or R^r/M, which must be homogeneous; weights= gives the variables other positive degrees than 1.",
}

const (
	inXY    = polynomials.InXY
	inPlane = inXY + "M = module([(x, y), (y, 0)])\n"
)

// tuples lists vectors.
func tuples(vectors []module.Vector, err error) (interp.Value, error) {
	items := make([]interp.Value, len(vectors))
	for i, v := range vectors {
		items[i] = render.Entries(v)
	}
	return interp.NewList(items), err
}

// generatorsOf lists the generators of a result.
func generatorsOf(m *module.Module, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	return tuples(m.Generators(), nil)
}

func newModule(c *builtin.Call, vectors []module.Vector) (*module.Module, error) {
	if c.Ring() == nil {
		return nil, builtin.ErrNoRing
	}
	if len(vectors) == 0 {
		return nil, errors.New("a module needs a vector, which tells the rank of its free module; the zero module of R^2 is module([(0, 0)])")
	}
	return module.New(c.Ring(), len(vectors[0]), vectors...)
}

// spanned takes a module, an ideal, or a list of vectors or of polynomials.
type spanned struct {
	*module.Module
	ideal bool
}

func toSpanned(c *builtin.Call, v interp.Value) (spanned, error) {
	if m, is := v.(*module.Module); is {
		return spanned{m, false}, nil
	}
	if list, is := v.(interp.Sequence); is && list.Len() > 0 && c.Ring() != nil {
		if _, nested := list.At(0).(interp.Sequence); nested {
			vectors, err := builtin.As[[]module.Vector](c, v)
			if err != nil {
				return spanned{}, err
			}
			m, err := newModule(c, vectors)
			return spanned{m, false}, err
		}
	}
	i, err := builtin.As[*groebner.Ideal](c, v)
	if err != nil {
		return spanned{}, err
	}
	last := builtin.State[lastIdeal](c)
	if last.ideal != i {
		*last = lastIdeal{i, module.OfIdeal(i)}
	}
	return spanned{last.module, true}, nil
}

// lastIdeal keeps the Betti numbers of an ideal for the next question about it.
type lastIdeal struct {
	ideal  *groebner.Ideal
	module *module.Module
}

// Forget is called when memory runs short.
func (l *lastIdeal) Forget() { *l = lastIdeal{} }

func init() {
	builtin.Accept("a vector of polynomials", func(c *builtin.Call, v interp.Value) (module.Vector, error) {
		return builtin.As[[]*poly.Poly](c, v)
	})
	builtin.Accept("an ideal or a module", toSpanned)
	topic.Operator("+", (*module.Module).Sum)
	topic.Operator("==", (*module.Module).Equal)
	topic.Operator("<=", (*module.Module).IsSubset)
	topic.Operator("*", (*module.Module).Times)
	topic.Operator("*", func(c *builtin.Call, i *groebner.Ideal, m *module.Module) (*module.Module, error) {
		return m.Times(c, i)
	})
	topic.Operator("in", func(c *builtin.Call, v module.Vector, m *module.Module) (bool, error) { return m.Contains(c, v) })
	declareModules()
	declareRelations()
}

func normalForm(c *builtin.Call, v module.Vector, m *module.Module) (interp.Value, error) {
	v, err := m.NormalForm(c, v)
	return render.Entries(v), err
}

func declareModules() {
	topic.Declare(builtin.Form{
		Call: `module(*vectors)`,
		Help: `The submodule of a free module that tuples of polynomials, or one list of them, generate. ` +
			`It has v in M, ==, <=, +, and I*M for an ideal I.`,
		Example: inPlane + "(0, y^2) in M, (0, y) in M", Shows: "(True, False)",
		Run: newModule,
	}, builtin.Form{
		Call:    `generators(M)`,
		Help:    `The generators of a module, as they were given.`,
		Example: inPlane + "generators(M)", Shows: "[(x, y), (y, 0)]",
		Run: func(m *module.Module) (interp.Value, error) { return generatorsOf(m, nil) },
	}, builtin.Form{
		Call:    `groebner(M)`,
		Help:    `The reduced Gröbner basis of a module, ascending. Terms compare by the order of the ring, and in a tie the earlier position is the larger.`,
		Example: inPlane + "groebner(M)", Shows: "[(y, 0), (x, y), (0, y^2)]",
		Run: func(c *builtin.Call, m *module.Module) (interp.Value, error) { return tuples(m.Basis(c)) },
	}, builtin.Form{
		Call:    `normal_form(v, M)`,
		Help:    `The remainder of a vector on division by a Gröbner basis of M. It is zero exactly when v is in M.`,
		Example: inPlane + "normal_form((x^2, 1), M)", Shows: "(0, -x*y + 1)",
		Run: normalForm,
	}, builtin.Form{
		Call:    `lift(v, M)`,
		Help:    `Cofactors that write a vector as a combination of the generators of M, one for each. It is an error if v is not in M.`,
		Example: inPlane + "lift((0, y^2), M)", Shows: "[y, -x]",
		Run: func(c *builtin.Call, v module.Vector, m *module.Module) ([]*poly.Poly, error) { return m.Lift(c, v) },
	}, builtin.Form{
		Call:    `intersect(*modules)`,
		Help:    `The intersection of submodules of one free module, or of one list of them.`,
		Example: inPlane + "intersect(M, module([(0, 1)]))", Shows: "module([(0, y^2)])",
		Run: builtin.IntersectAll[*module.Module],
	}, builtin.Form{
		Call:    `quotient(M, N)`,
		Help:    `The ideal M : N, of the f with f·N inside M. With the whole free module for N, it is the annihilator of R^r/M.`,
		Example: inPlane + "quotient(M, module([(1, 0), (0, 1)]))", Shows: "ideal(y^2)",
		Run: (*module.Module).Quotient,
	}, builtin.Form{
		Call:    `quotient(M, I)`,
		Help:    `The module M : I, of the vectors v with I·v inside M. I may be one polynomial.`,
		Example: inPlane + "quotient(M, y)", Shows: "module([(1, 0), (0, y)])",
		Run: (*module.Module).QuotientByIdeal,
	}, builtin.Form{
		Call:    `krull_dimension(M)`,
		Help:    `The Krull dimension of R^r/M, and -1 if that is zero.`,
		Example: inPlane + "krull_dimension(M)", Shows: "1",
		Run: (*module.Module).KrullDimension,
	})
}

func declareRelations() {
	topic.Declare(builtin.Form{
		Call: `syzygies(F, weights=None)`,
		Help: `Generators of the relations among a list of polynomials or of vectors, or among the generators of an ideal or a module, as tuples. ` +
			`They are minimal when F is homogeneous. The steps are Schreyer's.`,
		Example: inXY + "syzygies([x^2, x y, y^2])", Shows: "[(0, y, -x), (y, -x, 0)]",
		Run: func(c *builtin.Call, f spanned, weights []int64) (interp.Value, error) {
			return generatorsOf(f.Syzygies(c, module.Options{Weights: weights}))
		},
		Explain: explainSyzygies,
	}, builtin.Form{
		Call: `kernel(A, modulo=None)`,
		Help: `The module of the vectors that a matrix of polynomials, a list of rows, sends to zero. ` +
			`Modulo an ideal I, it holds those whose image has all its entries in I.`,
		Example: inXY + "kernel([[x, y]], modulo=<x y>)", Shows: "module([(y, 0), (0, x)])",
		Run: kernel,
	})
}

func kernel(c *builtin.Call, rows []module.Vector, modulo *groebner.Ideal) (*module.Module, error) {
	if len(rows) == 0 || len(rows[0]) == 0 {
		return nil, errors.New("the matrix needs at least one row and one column")
	}
	columns := make([]module.Vector, len(rows[0]))
	for i, row := range rows {
		if len(row) != len(columns) {
			return nil, fmt.Errorf("the matrix is ragged: row %d has length %d, and the first has %d", i+1, len(row), len(columns))
		}
		for j, f := range row {
			columns[j] = append(columns[j], f)
		}
	}
	image, err := newModule(c, columns)
	switch {
	case err != nil:
		return nil, err
	case modulo == nil:
		return image.Syzygies(c, module.Options{})
	}
	return image.Kernel(c, modulo)
}
