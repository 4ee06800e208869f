package builtin

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"reflect"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var rings = &topic{20, "rings", "Rings and monomial orders", "The statement ring QQ[x, y] order lex makes a ring current and binds its variables. " +
	"The field is QQ or GF(p); the order is lex, grlex, grevlex (the default) or one of the calls here."}

var namedOrders = map[string]poly.Order{
	"lex": poly.Lex(), "grlex": poly.Grlex(), "deglex": poly.Grlex(), "grevlex": poly.Grevlex(), "degrevlex": poly.Grevlex(),
}

// hasRing is a value that belongs to a ring.
type hasRing interface{ Ring() *poly.Ring }

func init() {
	constants["QQ"] = field.QQ()
	for name, order := range namedOrders {
		constants[name] = order
	}
	accept("a monomial order", func(_ *call, v interp.Value) (poly.Order, error) {
		name, ok := v.(string)
		if !ok {
			return poly.Order{}, errKind
		}
		order, ok := namedOrders[name]
		if !ok {
			return order, fmt.Errorf(`there is no order %.30q; expected "lex", "grlex", "grevlex", weights([…]), elimination(k) or matrix_order([[…], …])`, name)
		}
		return order, nil
	})
	accept("a ring, or a value in one", func(_ *call, v interp.Value) (*poly.Ring, error) {
		if r := ringIn(v, 1); r != nil {
			return r, nil
		}
		return nil, errKind
	})
	rings.operator("==", func(a, b field.Field) bool { return a == b })
	rings.operatorWhen("==", func(c *call) bool {
		_, first := c.args.Positional[0].(*poly.Ring)
		_, second := c.args.Positional[1].(*poly.Ring)
		return first && second
	}, (*poly.Ring).Equal)
	rings.operator("==", poly.Order.Equal)

	rings.declare(builtin{
		call:    `GF(p)`,
		help:    `The field of p elements, for a prime p below 2^63. Its elements print as the residues nearest zero.`,
		example: "ring GF(7)[x]\n5x + 1/2", shows: "-2*x - 3",
		run: func(p *big.Int) (field.Field, error) {
			if p.Sign() < 0 || !p.IsInt64() {
				return field.Field{}, errors.New("GF(p) needs a positive prime below 2^63")
			}
			return field.GF(p.Uint64())
		},
	}, builtin{
		call:    `weights(w)`,
		help:    `The order that compares non-negative weights, one for each variable, and breaks ties by grevlex.`,
		example: "ring QQ[x, y] order weights([1, 5])\nx^4 + y", shows: "y + x^4",
		run: poly.Weights,
	}, builtin{
		call:    `elimination(k)`,
		help:    `The block order that eliminates the first k variables: grevlex on those, and in a tie grevlex on the others.`,
		example: "ring QQ[t, x, y] order elimination(1)\nx^5 + t", shows: "t + x^5",
		run: poly.Elimination,
	}, builtin{
		call:    `matrix_order(rows)`,
		help:    `The order that compares the weights in each row in turn. The columns must be independent, and each must start with a positive entry after its zeros.`,
		example: "ring QQ[x, y] order matrix_order([[0, 1], [1, 0]])\nx^9 + y", shows: "y + x^9",
		run: poly.MatrixOrder,
	}, builtin{
		call:    `use(R)`,
		help:    `Makes a ring current again and binds its variables. Given a polynomial, an ideal or a basis, it takes that value's ring.`,
		example: "ring R = QQ[x]\nring GF(2)[x]\nuse(R)\n2x", shows: "2*x",
		run: (*call).use,
	}, builtin{
		call:    `variables(R=None)`,
		help:    `The variables of a ring, or of a value's ring, or else of the current ring.`,
		example: "ring R = QQ[x1..x3]\nvariables(R)", shows: "[x1, x2, x3]",
		run: func(c *call, r *poly.Ring) (_ []*poly.Poly, err error) {
			if r == nil {
				if r, err = c.currentRing(); err != nil {
					return nil, err
				}
			}
			return c.variablesOf(r)
		},
	}, builtin{
		call:    `convert(f, R)`,
		help:    `A polynomial, or each in a list, in the ring R, with variables matched by name. Rationals are reduced modulo p, and residues are lifted to the integers nearest zero.`,
		example: "ring QQ[x, y]\nf = x + y^2\nring R = QQ[x, y, z] order lex\nconvert(f, R)", shows: "x + y^2",
		when: func(c *call) bool { return len(c.args.Positional) > 0 && !isStructure(c.args.Positional[0]) },
		run: func(c *call, v interp.Value, r *poly.Ring) (interp.Value, error) {
			return c.mapPolynomials(v, r, func(f *poly.Poly) (interp.Value, error) { return f.Convert(c, r) }, 0)
		},
	}, builtin{
		call:    `convert(I, R)`,
		help:    `The ideal of R that the converted generators of I generate.`,
		example: "ring QQ[x]\nI = <x^2 + 7>\nring R = GF(7)[x]\nconvert(I, R)", shows: "ideal(x^2)",
		run: func(c *call, i generated, r *poly.Ring) (interp.Value, error) {
			generators, err := poly.ConvertAll(c, i.Generators(), r)
			if err != nil {
				return nil, err
			}
			return c.idealOf(r, generators)
		},
	})
	accept("an ideal", func(*call, interp.Value) (generated, error) { return nil, errKind })
}

// generated is an ideal of a polynomial or of a power series ring.
type generated interface {
	hasRing
	Generators() []*poly.Poly
}

// idealOf returns the ideal of either kind of ring, as the built-in ideal makes it.
func (c *call) idealOf(r *poly.Ring, generators []*poly.Poly) (interp.Value, error) {
	if len(generators) == 0 {
		generators = []*poly.Poly{r.Zero()}
	}
	entries, err := c.values(reflect.ValueOf(generators))
	if err != nil {
		return nil, err
	}
	return functions["ideal"].Call(c.Thread, interp.Args{Positional: entries})
}

// mapPolynomials applies image to a polynomial, or to those in nested lists and
// tuples. Numbers count as constants of r.
func (c *call) mapPolynomials(v interp.Value, r *poly.Ring, image func(*poly.Poly) (interp.Value, error), depth int) (interp.Value, error) {
	entries, ok := v.(interp.Sequence)
	if !ok {
		f, err := asPolynomial(v, r)
		if errors.Is(err, errKind) {
			err = interp.Errorf(interp.TypeError, "%s expects a polynomial or a list of them, found %s", c.name, render.Describe(v))
		}
		if err != nil {
			return nil, err
		}
		return image(f)
	}
	if depth > interp.MaxValueDepth {
		return nil, interp.ErrTooDeep()
	}
	items, err := interp.Generate(c, entries.Len(), func(i int) (interp.Value, error) { return c.mapPolynomials(entries.At(i), r, image, depth+1) })
	if _, tuple := v.(interp.Tuple); tuple {
		return interp.Tuple(items), err
	}
	return interp.NewList(items), err
}

// ringIn returns the ring of v, or of the first entry that has one, down to the given depth.
func ringIn(v interp.Value, depth int) *poly.Ring {
	switch v := v.(type) {
	case hasRing:
		return v.Ring()
	case interp.Range:
	case interp.Sequence:
		for i := 0; i < v.Len() && depth > 0; i++ {
			if r := ringIn(v.At(i), depth-1); r != nil {
				return r
			}
		}
	}
	return nil
}

// ring is where the call's numbers are constants: the ring of its other
// arguments, or else the current one. It is nil if there is neither.
func (c *call) ring() *poly.Ring {
	if c.argumentRing == nil {
		c.argumentRing = cmp.Or(ringIn(interp.Tuple(c.args.Positional), 3), c.library.ring)
	}
	return c.argumentRing
}

// inSeriesRing is the condition of the forms for power series rings.
func inSeriesRing(c *call) bool { return c.ring() != nil && c.ring().IsSeries() }

var errNoRing = errors.New("there is no current ring; declare one first, as in ring QQ[x, y]")

func (c *call) currentRing() (*poly.Ring, error) {
	if c.library.ring == nil {
		return nil, errNoRing
	}
	return c.library.ring, nil
}

func (c *call) variablesOf(r *poly.Ring) ([]*poly.Poly, error) {
	n := r.NumVars()
	err := work.Reserve(c, fmt.Sprintf("the %d variables", n), 4*float64(n)*float64(n))
	variables := make([]*poly.Poly, n)
	for i := 0; i < n && err == nil; i++ {
		variables[i], err = r.Var(i), c.Err()
	}
	return variables, err
}

func (c *call) use(r *poly.Ring) error {
	variables, err := c.variablesOf(r)
	if err != nil {
		return err
	}
	c.library.ring, c.Globals.Variables = r, r.Names()
	for i, name := range c.Globals.Variables {
		c.Globals.Values[name] = variables[i]
	}
	return nil
}

func (c *call) declareRing(coefficients, variables interp.Value, series bool, order interp.Value) (interp.Value, error) {
	k, ok := coefficients.(field.Field)
	if !ok {
		return nil, interp.Errorf(interp.TypeError, "expected a field, QQ or GF(p), found %s", render.Describe(coefficients))
	}
	names, err := as[[]string](c, variables)
	if err != nil {
		return nil, err
	}
	newRing, o := poly.NewRing, poly.Grevlex()
	if series {
		newRing, o = poly.NewSeriesRing, poly.Grlex()
	}
	if _, none := order.(interp.None); !none {
		if o, err = as[poly.Order](c, order); err != nil {
			return nil, err
		}
	}
	r, err := newRing(k, names, o)
	if err != nil {
		return nil, err
	}
	return r, c.use(r)
}
