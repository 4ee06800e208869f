package main

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

func init() {
	register("solving", tools("msolve"), drawSquareSystem)
	register("roots", pari, drawRoots)
}

// asRounded compares real points to 30 bits after the point. An exact half would need a denominator of 2^31.
const asRounded form = "sorted([floor(2^30 * c + 1/2) for c in p] for p in %s)"

var (
	// interval is a coordinate of msolve's; its lower end stands for it.
	interval = regexp.MustCompile(`\[(-?\d[^][,]*),[^][]*\]`)
	boxes    = regexp.MustCompile(`(?s)^\[0, \[1,\s*(.*)\]\]:`)
)

// drawSquareSystem has as many equations as variables. Without constant terms the origin may
// be a multiple solution, and with only even powers of x1 no variable tells them apart.
func drawSquareSystem(d dice) *trial {
	r := ring{d, d.between(1, 4) + d.extra(1), 0}
	even, equations := d.oneIn(4), make([]string, r.n)
	for v := range equations {
		degree := d.between(2, 1+(8+d.extra(6))/r.n)
		equations[v] = fmt.Sprintf("x%d^%d+%s", v+1, degree, r.polynomial(d.between(1, 7), d.IntN(2), degree-1))
		if equations[v] = strings.ReplaceAll(equations[v], "+-", "-"); even {
			equations[v] = squared(equations[v])
		}
	}
	input := map[string]string{"input.ms": fmt.Sprintf("%s\n0\n%s\n", r.names(), join(equations, ",\n"))}
	t := &trial{ours: fmt.Sprintf("ring QQ[%s]\nI = ideal(%s)", r.names(), join(equations, ", "))}
	t.call(asRounded, func(ctx context.Context, run *runner) (string, error) {
		text, err := run.exchange(ctx, input, "output.ms", "msolve", "-p", "512", "-f", "input.ms", "-o", "output.ms")
		found := boxes.FindStringSubmatch(text)
		if err != nil || found == nil {
			return "", cmp.Or(err, fmt.Errorf("msolve wrote %.100q", text))
		}
		return interval.ReplaceAllString(strings.TrimSpace(found[1]), "$1"), nil
	}, "solve(I, real=True)", "[p for p in solve(I) if is_real(p)]")
	return t
}

var powerOfFirst = regexp.MustCompile(`x1\^\d+`)

// squared puts x1^2 for x1.
func squared(f string) string {
	return powerOfFirst.ReplaceAllStringFunc(f, func(power string) string {
		e, _ := strconv.Atoi(power[len("x1^"):])
		return fmt.Sprintf("x1^%d", 2*e)
	})
}

// drawRoots multiplies polynomials in one variable, and may move their common or multiple roots slightly apart.
func drawRoots(d dice) *trial {
	r := ring{d, 1, 0}
	f := r.factored(3, 6, 6)
	if d.oneIn(3) {
		f = fmt.Sprintf("10^%d*%s + 1", pick(d, 3, 20, 100), f)
	}
	t := &trial{
		ours: "ring QQ[x1]\nf = " + f + "\nif f == 0: f = x1",
		theirs: "default(realprecision, 400); f = " + f + "; if(f == 0, f = x1); f = f / gcd(f, deriv(f, x1)) + 0*x1; " +
			"R = if(poldegree(f) > 0, Vec(polroots(f)), []); near(z) = floor(2^30*z + 1/3);",
	}
	t.ask(asIs, "if(#R, [near(z) | z <- Vec(polrootsreal(f))], [])", "[floor(2^30 * z + 1/3) for z in roots(f, real=True)]")
	t.ask(asSet, "[[near(real(z)), near(imag(z))] | z <- R]", "[[floor(2^30 * real_part(z) + 1/3), floor(2^30 * imaginary_part(z) + 1/3)] for z in roots(f)]")
	return t
}
