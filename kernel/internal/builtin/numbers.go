package builtin

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	general.declare(builtin{
		call:    `abs(x)`,
		help:    `The absolute value of a number.`,
		example: `abs(-3/4)`, shows: "3/4",
		run: func(n interp.Number) interp.Number {
			if n.Sign() < 0 {
				return field.QQ().Neg(n)
			}
			return n
		},
	}, builtin{
		call:    `floor(x)`,
		help:    `The largest integer that is at most x.`,
		example: `floor(-7/2)`, shows: "-4",
		run: func(c *call, n interp.Number) (interp.Value, error) { return c.Binary("//", n, interp.Int(1)) },
	}, builtin{
		call:    `ceil(x)`,
		help:    `The smallest integer that is at least x.`,
		example: `ceil(7/2)`, shows: "4",
		run: func(c *call, n interp.Number) (interp.Value, error) {
			negated, err := c.Binary("//", n, interp.Int(-1))
			if err != nil {
				return nil, err
			}
			return c.Unary("-", negated)
		},
	}, builtin{
		call:    `numerator(x)`,
		help:    `The numerator of a number in lowest terms.`,
		example: `numerator(-6/4)`, shows: "-3",
		run: interp.Number.Num,
	}, builtin{
		call:    `denominator(x)`,
		help:    `The positive denominator of a number in lowest terms.`,
		example: `denominator(-6/4)`, shows: "2",
		run: interp.Number.Denom,
	}, builtin{
		call:    `gcd(*integers)`,
		help:    `The greatest common divisor of integers, or of one list of them.`,
		example: `gcd(12, 18, 27)`, shows: "3",
		run: func(c *call, integers []*big.Int) (*big.Int, error) {
			return reduce(c, bignum.GCD, big.NewInt(0), integers)
		},
	}, builtin{
		call:    `lcm(*integers)`,
		help:    `The least common multiple of integers, or of one list of them.`,
		example: `lcm([4, 6, 10])`, shows: "60",
		run: func(c *call, integers []*big.Int) (*big.Int, error) {
			return reduce(c, bignum.LCM, big.NewInt(1), integers)
		},
	}, builtin{
		call:    `factorial(n)`,
		help:    `The product 1·2⋯n.`,
		example: `factorial(20)`, shows: "2432902008176640000",
		run: bignum.Factorial,
	}, builtin{
		call:    `binomial(n, k)`,
		help:    `The coefficient of x^k in (1 + x)^n, for any integers n and k.`,
		example: `binomial(10, 3)`, shows: "120",
		run: bignum.Binomial,
	}, builtin{
		call:    `is_prime(n)`,
		help:    `Whether n is prime. The answer is proved below 3·10^24, and whenever it is False; otherwise a line says that it is only overwhelmingly likely.`,
		example: `is_prime(2^61 - 1)`, shows: "True",
		run: bignum.IsPrime,
	}, builtin{
		call:    `random_int(a, b)`,
		help:    `A random integer from a to b, both included. Every session starts from seed(0), so runs are repeatable.`,
		example: `1 <= random_int(1, 6) <= 6`, shows: "True",
		run: func(c *call, a, b *big.Int) (*big.Int, error) {
			span := new(big.Int).Sub(b, a)
			if span.Sign() < 0 {
				return nil, errors.New("random_int(a, b) needs a <= b")
			}
			n := bignum.Random(&c.library.random, span)
			return n.Add(n, a), nil
		},
	}, builtin{
		call:    `seed(n)`,
		help:    `Starts the sequence of random_int anew; each n gives its own.`,
		example: "seed(7); a = random_int(1, 10^9)\nseed(7); a == random_int(1, 10^9)", shows: "True",
		run: func(c *call, n int64) { c.library.random.Seed(uint64(n), uint64(n)) },
	})
}

// reduce joins the values, from start on, by an operation.
func reduce[T any](c *call, op func(context.Context, T, T) (T, error), start T, values []T) (_ T, err error) {
	for i := 0; i < len(values) && err == nil; i++ {
		start, err = op(c, start, values[i])
	}
	return start, err
}
