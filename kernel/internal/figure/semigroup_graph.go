package figure

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

const maxGraphFactorizations = 30

// FactorizationGraph draws the factorizations of n, joined when they share a
// generator. They stand on a circle, with each component on an arc of its own.
func FactorizationGraph(ctx context.Context, s *semigroup.Numerical, n *big.Int) (*Figure, error) {
	count, err := s.Denumerant(ctx, n)
	if err != nil {
		return nil, err
	}
	if count.Cmp(big.NewInt(maxGraphFactorizations)) > 0 {
		return nil, TooLarge("the graph", count, "factorizations", maxGraphFactorizations,
			"choose a smaller n; only the graphs of betti_elements(S) are not connected")
	}
	catenary, err := s.CatenaryDegreeOf(ctx, n)
	if err != nil {
		return nil, err
	}
	all, err := s.Factorizations(ctx, n)
	if err != nil {
		return nil, err
	}
	parts := sharingClasses(all)
	c := &Canvas{Title: Textf("Factorizations of %s in %s", Number(n), semigroupName(s))}
	size := Count(len(all), "factorization", "factorizations") + " in " + Count(len(parts), "component", "components")
	c.Caption = Textf("%s; an edge joins two that share a generator. The catenary degree is %s.", size, Number(catenary))
	if len(parts) > 1 {
		c.Caption += Textf(" Having several components, %s is a Betti element.", Number(n))
	}
	radius, place := max(60, 9*float64(len(all))), 0
	for k, part := range parts {
		points := make([]Point, len(part))
		for i, z := range part {
			points[i] = Polar(radius, math.Pi-2*math.Pi*float64(place)/float64(len(all)))
			place++
			for j, y := range part[:i] {
				if z.Dot(y).Sign() > 0 {
					c.Line(Style{Stroke: Hue(k).Tint(max(0.3, 1-float64(len(part))/24)), Width: 1.1}, points[i], points[j])
				}
			}
		}
		for i, z := range part {
			marker := Mark(k)
			marker.Size = 5.5
			c.Marker(marker, points[i])
			c.Label(Font{}, points[i].Scale(1+4/radius), points[i].Unit(), Tuple(z))
		}
	}
	return c.Figure(c.Title.Words() + ": " + size + "."), nil
}

// sharingClasses returns the components of the graph, each in the given order.
func sharingClasses(all []lattice.Vector) [][]lattice.Vector {
	var parts [][]lattice.Vector
	for rest := slices.Clone(all); len(rest) > 0; {
		part := rest[:1:1]
		rest = rest[1:]
		for i := 0; i < len(part); i++ {
			rest = slices.DeleteFunc(rest, func(z lattice.Vector) bool {
				shares := z.Dot(part[i]).Sign() > 0
				if shares {
					part = append(part, z)
				}
				return shares
			})
		}
		slices.SortFunc(part, lattice.Vector.Compare)
		parts = append(parts, part)
	}
	return parts
}
