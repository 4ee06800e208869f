package general

import (
	"errors"
	"math/big"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// dice are the source of random_int in a session.
type dice struct{ rand.PCG }

func init() {
	topic.Declare(builtin.Form{
		Call:    `abs(x)`,
		Help:    `The absolute value of a number.`,
		Example: `abs(-3/4)`, Shows: "3/4",
		Quick: quickOn(1, func(_ *interp.Thread, n interp.Number, _ []interp.Value) (interp.Value, error) { return abs(n), nil }),
		Run:   abs,
	}, builtin.Form{
		Call:    `floor(x)`,
		Help:    `The largest integer that is at most x.`,
		Example: `floor(-7/2)`, Shows: "-4",
		Quick: onWord(itself),
		Run:   func(c *builtin.Call, n interp.Number) (interp.Value, error) { return c.Binary("//", n, interp.Int(1)) },
	}, builtin.Form{
		Call:    `ceil(x)`,
		Help:    `The smallest integer that is at least x.`,
		Example: `ceil(7/2)`, Shows: "4",
		Quick: onWord(itself),
		Run: func(c *builtin.Call, n interp.Number) (interp.Value, error) {
			negated, err := c.Binary("//", n, interp.Int(-1))
			if err != nil {
				return nil, err
			}
			return c.Unary("-", negated)
		},
	}, builtin.Form{
		Call:    `numerator(x)`,
		Help:    `The numerator of a number in lowest terms.`,
		Example: `numerator(-6/4)`, Shows: "-3",
		Run: interp.Number.Num,
	}, builtin.Form{
		Call:    `denominator(x)`,
		Help:    `The positive denominator of a number in lowest terms.`,
		Example: `denominator(-6/4)`, Shows: "2",
		Run: interp.Number.Denom,
	}, builtin.Form{
		Call:    `gcd(*integers)`,
		Help:    `The greatest common divisor of integers, or of one list of them.`,
		Example: `gcd(12, 18, 27)`, Shows: "3",
		Quick: overWords(0, wordGCD),
		Run: func(c *builtin.Call, integers []*big.Int) (*big.Int, error) {
			return builtin.Reduce(c, bignum.GCD, big.NewInt(0), integers)
		},
	}, builtin.Form{
		Call:    `lcm(*integers)`,
		Help:    `The least common multiple of integers, or of one list of them.`,
		Example: `lcm([4, 6, 10])`, Shows: "60",
		Quick: overWords(1, wordLCM),
		Run: func(c *builtin.Call, integers []*big.Int) (*big.Int, error) {
			return builtin.Reduce(c, bignum.LCM, big.NewInt(1), integers)
		},
	}, builtin.Form{
		Call:    `factorial(n)`,
		Help:    `The product 1·2⋯n.`,
		Example: `factorial(20)`, Shows: "2432902008176640000",
		Quick: onWord(wordFactorial),
		Run:   bignum.Factorial,
	}, builtin.Form{
		Call:    `binomial(n, k)`,
		Help:    `The coefficient of x^k in (1 + x)^n, for any integers n and k.`,
		Example: `binomial(10, 3)`, Shows: "120",
		Quick: quickBinomial,
		Run:   bignum.Binomial,
	}, builtin.Form{
		Call:    `is_prime(n)`,
		Help:    `Whether n is prime. The answer is proved below 3·10^24, and whenever it is False; otherwise a line says that it is only overwhelmingly likely.`,
		Example: `is_prime(2^61 - 1)`, Shows: "True",
		Quick: onWord(wordIsPrime),
		Run:   bignum.IsPrime,
	}, builtin.Form{
		Call:    `random_int(a, b)`,
		Help:    `A random integer from a to b, both included. Every session starts from seed(0), so runs are repeatable.`,
		Example: `1 <= random_int(1, 6) <= 6`, Shows: "True",
		Run: func(c *builtin.Call, a, b *big.Int) (*big.Int, error) {
			span := new(big.Int).Sub(b, a)
			if span.Sign() < 0 {
				return nil, errors.New("random_int(a, b) needs a <= b")
			}
			n := bignum.Random(&builtin.State[dice](c).PCG, span)
			return n.Add(n, a), nil
		},
	}, builtin.Form{
		Call:    `seed(n)`,
		Help:    `Starts the sequence of random_int anew; each n gives its own.`,
		Example: "seed(7); a = random_int(1, 10^9)\nseed(7); a == random_int(1, 10^9)", Shows: "True",
		Run: func(c *builtin.Call, n int64) { builtin.State[dice](c).Seed(uint64(n), uint64(n)) },
	})
}

func abs(n interp.Number) interp.Number {
	if n.Sign() < 0 {
		return n.Neg()
	}
	return n
}
