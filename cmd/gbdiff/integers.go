package main

import "fmt"

func init() {
	register("integers", pari, drawIntegers)
}

var pari = interpreter{
	program: "gp", args: []string{"-q", "-f", scriptFile}, say: `print("@ ", %s);`, end: "quit",
	prelude: `default(parisizemax, 2^31);
truth(b) = if(b, "true", "false");`,
}.answer

// drawIntegers draws numbers around the ends of machine words, which both sides write alike.
func drawIntegers(d dice) *trial {
	number := func() string {
		return fmt.Sprintf("%d * %s^%d + %d", d.between(-6, 6), d.factor(), d.between(0, 3)+d.extra(40), pick(d, 0, 0, d.between(-9, 9)))
	}
	program := fmt.Sprintf("a = %s; b = %s; k = %d;", number(), number(), d.between(0, 12))
	t := &trial{ours: program, theirs: program}
	for _, same := range []string{"a * b - a^k", "gcd(a, b)", "floor(a / (1 + abs(b)))", "a % (1 + abs(b))", "binomial(abs(a), k)"} {
		t.ask(asIs, same, same)
	}
	t.ask(asIs, "abs(lcm(a, b))", "lcm(a, b)")
	t.ask(asIs, "truth(isprime(abs(a)))", "is_prime(abs(a))")
	return t
}
