package blackbox

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A section is a vector along a line: dense polynomials, up to one constant.
type section [][]uint64

// degrees are those of a section's first polynomial, and the highest of any.
type degrees struct{ denominator, numerator int }

// A grid is distinct places on a line.
type grid struct {
	places []uint64
	// coefficients takes the values there to the coefficients of the polynomial through them.
	coefficients [][]uint64
}

func newGrid(ctx context.Context, r univariate.Ring[uint64], places []uint64) *grid {
	n := len(places)
	g, room := &grid{places: places}, univariate.Zeros[uint64](ctx, int64(n)*int64(n))
	g.coefficients = slices.Collect(slices.Chunk(room, n))
	r.Lagrange(places, func(i int, basis []uint64) {
		for power, c := range basis {
			g.coefficients[power][i] = c
		}
	})
	return g
}

// through returns the lowest n coefficients of the polynomial with the given values.
func (g *grid) through(r univariate.Ring[uint64], values []uint64, n int) []uint64 {
	f := make([]uint64, n)
	for power := range f {
		f[power] = r.K.Dot(values, g.coefficients[power])
	}
	return r.Trim(f)
}

// samples are the values of the box at places on a line.
type samples struct {
	point  []uint64
	places []uint64
	values [][][]uint32
}

func (s *stage) samplesOn(step int) *samples {
	point := slices.Clone(s.anchor)
	for j, a := range s.ratio {
		point[j] = s.Pow(a, uint64(step+1))
	}
	return &samples{point: point}
}

// mostMisses is how many useless places in a row show the whole line to be useless.
const mostMisses = 4

// extend samples until there are n places, the preferred ones first.
func (s *stage) extend(ctx context.Context, l *samples, n int, preferred []uint64, source *rand.Rand) bool {
	for misses := 0; len(l.places) < n; {
		place := source.Uint64N(s.P)
		if len(preferred) > 0 {
			place, preferred = preferred[0], preferred[1:]
		}
		var values [][]uint32
		if l.point[s.variable] = place; !slices.Contains(l.places, place) {
			values = s.At(ctx, l.point)
		}
		if values != nil {
			l.places, l.values, misses = append(l.places, place), append(l.values, values), 0
		} else if misses++; misses == mostMisses {
			return false
		}
	}
	return true
}

// entry lists the values of one entry of vector i.
func (l *samples) entry(i, entry int) []uint64 {
	values := make([]uint64, len(l.values))
	for j, all := range l.values {
		values[j] = uint64(all[i][entry])
	}
	return values
}

// section returns vector i, given its denominator.
func (l *samples) section(r univariate.Ring[uint64], g *grid, i int, denominator []uint64, degree int) section {
	weights := make([]uint64, len(l.places))
	for j, place := range l.places {
		weights[j] = r.Evaluate(denominator, place)
	}
	found := section{denominator}
	for entry := 1; entry < len(l.values[0][i]); entry++ {
		values := l.entry(i, entry)
		for j, w := range weights {
			values[j] = r.K.Mul(values[j], w)
		}
		found = append(found, g.through(r, values, degree+1))
	}
	return found
}

// spare is how many more values than unknowns make a rational function credible.
const spare = 2

// survey returns the sections on the first line, and learns their degrees from a
// random combination of the entries, at ever more places.
func (s *stage) survey(ctx context.Context, source *rand.Rand) []section {
	r, l := univariate.Modulo(ctx, s.Modulus), s.samplesOn(0)
	sections, left, need := make([]section, len(s.known)), len(s.known), 0
	s.degrees = make([]degrees, len(s.known))
	for n := 1 + spare; left > 0; n += n/2 + 1 {
		work.Progress(ctx, "interpolating parameter %d of %d: %d points on a line", s.variable+1, s.Variables, n)
		halt.On(effort.Of(ctx)(int64(n-len(l.places))*s.Cost + surveyEffort*int64(n)*int64(n)*int64(left)))
		if !s.extend(effort.Unmetered(ctx), l, n, nil, source) {
			return nil
		}
		g, linear := newGrid(ctx, r, l.places), make([][]uint64, n)
		for j, place := range l.places {
			linear[j] = []uint64{s.Neg(place), 1}
		}
		vanishing := r.Product(linear)
		for i, length := range s.Lengths {
			if sections[i] != nil {
				continue
			}
			sum := make([]uint64, n)
			for entry, c := range s.draw(source, length) {
				r.K.AddMultiple(sum, c, l.entry(i, entry))
			}
			num, den := fraction(r, g.through(r, sum, n), vanishing)
			if den == nil {
				continue
			}
			d := degrees{len(den) - 1, max(len(num), len(den)) - 1}
			s.degrees[i], sections[i], left = d, l.section(r, g, i, den, d.numerator), left-1
			// Each further place gives an equation on the denominator for each entry but the first.
			if others := max(length-1, 1); len(s.nodes[i]) > 1 {
				need = max(need, d.numerator+1+(d.denominator+others-1)/others)
			}
		}
	}
	if need > 0 && !s.chooseGrid(effort.Unmetered(ctx), l, need, source) {
		return nil
	}
	return sections
}

// chooseGrid takes the fewest places, from n on, that determine the sections on the first line.
// Entries that depend on each other need more, but never more than twice as many.
func (s *stage) chooseGrid(ctx context.Context, l *samples, n int, source *rand.Rand) bool {
	for most := 3 * n; n <= most && s.extend(ctx, l, n, nil, source); n += n/gridGrowth + 1 {
		s.grid = newGrid(ctx, univariate.Modulo(ctx, s.Modulus), l.places[:n])
		if s.sections(ctx, &samples{l.point, l.places[:n], l.values[:n]}, s.grid, 1) != nil {
			return true
		}
	}
	return false
}

// gridGrowth makes each try longer by this part, so that high degrees take few.
const gridGrowth = 16

// surveyEffort is that of a vector, for each pair of places.
const surveyEffort = 20

// fraction returns the quotient that is f modulo m with degrees to spare, or nil.
func fraction(r univariate.Ring[uint64], f, m []uint64) (num, den []uint64) {
	var previous []uint64
	for den = r.One(); len(f) > 0; {
		if len(m)-len(f) > spare {
			return f, den
		}
		quotient, remainder := r.DivMod(m, f)
		m, f, previous, den = f, remainder, den, r.Sub(previous, r.Mul(quotient, den))
	}
	return nil, nil
}

// line returns the sections on a later line, or nil after bad luck.
func (s *stage) line(ctx context.Context, step int, source *rand.Rand) []section {
	l, g := s.samplesOn(step), s.grid
	for n, preferred := len(g.places), g.places; n <= len(s.grid.places)+spare; n, preferred = n+1, nil {
		if !s.extend(ctx, l, n, preferred, source) {
			break
		}
		if !slices.Equal(l.places, g.places) {
			g = newGrid(ctx, univariate.Modulo(ctx, s.Modulus), l.places)
		}
		if found := s.sections(ctx, l, g, step); found != nil {
			return found
		}
	}
	return nil
}

// sections returns those of the vectors that need a line of this step, or nil if the samples do not determine one.
func (s *stage) sections(ctx context.Context, l *samples, g *grid, step int) []section {
	r, found := univariate.Modulo(ctx, s.Modulus), make([]section, len(s.known))
	for i, d := range s.degrees {
		if step >= len(s.nodes[i]) {
			continue
		}
		den := l.denominator(r, g, i, d)
		if den == nil {
			return nil
		}
		found[i] = l.section(r, g, i, den, d.numerator)
	}
	return found
}

// denominator solves for the polynomial whose products with all entries of vector i have
// a low degree. For values v of a polynomial of degree n at m places x, the sums of
// w·v·x^e vanish for e < m - n - 1, where w gives the highest coefficient.
func (l *samples) denominator(r univariate.Ring[uint64], g *grid, i int, d degrees) []uint64 {
	m, ones := len(l.places), slices.Repeat([]uint64{1}, len(l.places))
	kernel := make([][]uint64, d.denominator+1)
	for j := range kernel {
		kernel[j] = make([]uint64, len(kernel))
		kernel[j][j] = 1
	}
	moments := make([]uint64, max(0, m-d.numerator-1+d.denominator))
	for entry := 1; entry < len(l.values[0][i]) && len(kernel) > 1; entry++ {
		terms, factors := l.entry(i, entry), g.coefficients[m-1]
		for e := range moments {
			for j, c := range factors {
				terms[j] = r.K.Mul(terms[j], c)
			}
			moments[e], factors = r.K.Dot(terms, ones), l.places
		}
		for e := 0; e < m-d.numerator-1 && len(kernel) > 1; e++ {
			kernel = r.Restrict(kernel, moments[e:e+d.denominator+1])
		}
	}
	if len(kernel) > 1 {
		return nil
	}
	return r.Trim(kernel[0])
}
