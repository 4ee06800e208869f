package barvinok

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
)

// A unimodular cone with apex p and edges u has the function z^p/∏(1 − z^u). On the curve
// z = exp(τ·direction) that is (−1)^k·exp(τs)·∏td(τb)/(τ^k·∏b), where s and b are the products
// of p and u with the direction, and td(x) = x/(e^x − 1). The count is the sum of the constant terms.
// It is found modulo enough primes to be certain, so chance decides only whether to start again.

var errPole = errors.New("the direction is orthogonal to an edge")

type sum struct {
	direction exact.Vector
	multiples []exact.Int
	images    []image
	apexes    []exact.Int
}

// An image is the sum modulo one prime, over a common denominator.
type image struct {
	modular.Modulus
	totals      []uint64
	denominator uint64

	inverse, overFactorial []uint64 // 1/m and 1/m!
	logTodd                []uint64 // of x times the derivative of log td(x)
	powers, todd           []uint64 // scratch
}

func newSum(ctx context.Context, attempt uint64, k int, multiples []exact.Int, bits int) *sum {
	const directionBits, primeBits = 40, 62
	var fixed seed.Seed
	random, direction := fixed.Stream(attempt, 0), make([]int64, k)
	for i := range direction {
		direction[i] = random.Int64N(1 << directionBits)
	}
	s := &sum{direction: exact.Words(direction), multiples: multiples, apexes: make([]exact.Int, len(multiples))}
	primes := lifting.NewPrimes(ctx, fixed)
	for range attempt {
		primes.Wide()
	}
	for range (bits+1)/primeBits + 1 {
		s.images = append(s.images, newImage(primes.Wide(), k, len(multiples)))
	}
	return s
}

func newImage(m modular.Modulus, k, sums int) image {
	words := func() []uint64 { return make([]uint64, k+2) }
	im := image{m, make([]uint64, sums), 1, words(), words(), words(), words(), words()}
	im.overFactorial[0], im.todd[0] = 1, 1
	for j := 1; j <= k+1; j++ {
		im.inverse[j] = m.Inv(uint64(j))
		im.overFactorial[j] = m.Mul(im.overFactorial[j-1], im.inverse[j])
	}
	// td is the inverse of Σ x^j/(j + 1)!, and x·(log td)′ = 1 − x − td.
	for j := 1; j <= k; j++ {
		for i := 1; i <= j; i++ {
			im.logTodd[j] = m.Add(im.logTodd[j], m.Mul(im.overFactorial[i+1], im.todd[j-i]))
		}
		im.todd[j] = m.Neg(im.logTodd[j])
	}
	im.logTodd[1] = m.Sub(im.logTodd[1], 1)
	return im
}

func (s *sum) effort() int64 {
	k, multiples := s.direction.Len(), len(s.multiples)
	return int64(20*k*(k+multiples) + len(s.images)*6*k*(k+multiples+10))
}

// add takes in a unimodular cone. Its apex has the coordinates levels/height in the basis of its
// edges, and it lacks the open facets.
func (s *sum) add(edges []exact.Vector, levels exact.Vector, height exact.Int, open []bool, sign int) error {
	k, slopes := len(edges), exact.Apply(edges, s.direction)
	for j, t := range s.multiples {
		s.apexes[j] = exact.Int{}
		for i := range k {
			level := levels.At(i).Mul(t)
			if open[i] {
				level = level.Add(exact.Word(1))
			}
			s.apexes[j] = s.apexes[j].Add(level.Ceiling(height).Mul(slopes.At(i)))
		}
	}
	for i := range s.images {
		if err := s.images[i].add(slopes, s.apexes, sign*(1-k%2*2)); err != nil {
			return err
		}
	}
	return nil
}

func (m *image) residue(x exact.Int) uint64 {
	if word, ok := x.Int64(); ok {
		return m.Int64(word)
	}
	return m.Int(x.Big())
}

func (m *image) add(slopes exact.Vector, apexes []exact.Int, sign int) error {
	k, product := slopes.Len(), m.Int64(int64(sign))
	clear(m.powers)
	for i := range k {
		b := m.residue(slopes.At(i))
		product, m.powers[1] = m.Mul(product, b), m.Add(m.powers[1], b)
		square := m.Mul(b, b)
		for j, power := 2, square; j <= k; j, power = j+2, m.Mul(power, square) {
			m.powers[j] = m.Add(m.powers[j], power)
		}
	}
	if product == 0 {
		return errPole
	}
	// The product of the td is the exponential of a series in the power sums, whose odd terms past the first vanish.
	for j := 1; j <= k; j++ {
		m.powers[j] = m.Mul(m.powers[j], m.logTodd[j])
		total := m.Mul(m.powers[1], m.todd[j-1])
		for i := 2; i <= j; i += 2 {
			total = m.Add(total, m.Mul(m.powers[i], m.todd[j-i]))
		}
		m.todd[j] = m.Mul(total, m.inverse[j])
	}
	coefficients := m.powers[:k+1]
	for j := range coefficients {
		coefficients[j] = m.Mul(m.todd[j], m.overFactorial[k-j])
	}
	for j, apex := range apexes {
		s, term := m.residue(apex), uint64(0)
		for _, c := range coefficients {
			term = m.Add(m.Mul(term, s), c)
		}
		m.totals[j] = m.Add(m.Mul(m.totals[j], product), m.Mul(term, m.denominator))
	}
	m.denominator = m.Mul(m.denominator, product)
	return nil
}

func (s *sum) integers(ctx context.Context) ([]*big.Int, error) {
	var primes []modular.Modulus
	var residues [][]uint64
	for _, m := range s.images {
		over := m.Inv(m.denominator)
		for j, total := range m.totals {
			m.totals[j] = m.Mul(total, over)
		}
		primes, residues = append(primes, m.Modulus), append(residues, m.totals)
	}
	return lifting.Integers(ctx, primes, residues)
}
