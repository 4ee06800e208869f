package main

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

func init() {
	register("solve-katsura-8", "84 solutions", 1, realSolutions(katsura(8)))
	register("solve-eco-10", "16 solutions", 1, realSolutions(eco(10)))
	register("solve-cyclic-6", "24 solutions", 1, realSolutions(cyclic(6)))
	register("katsura-6-lex-qq", "7 elements", 1, lexOverQQ(katsura(6)))
}

// Every coordinate is asked for to 128 bits, msolve's default. Some of its intervals are
// as wide as 2^-63, so far fewer are compared.
const enclosedBits, comparedBits = 128, 32

func realSolutions(s system) workload {
	ours := each("\n", func(item string) (string, error) {
		var point []string
		for text := range strings.FieldsSeq(item) {
			n, ok := new(big.Int).SetString(text, 10)
			if !ok {
				return "", fmt.Errorf("%.80q is no integer", text)
			}
			point = append(point, nearest(n, enclosedBits))
		}
		return strings.Join(point, " "), nil
	})
	return workload{
		title: "Real solutions of " + s.name, rival: "msolve", summary: count("solutions"),
		ours:   gbkernel(ours, "%sfor p in solve(I, real=True): print(*[floor(2^%d * c) for c in p])", s.ideal(0, "grevlex"), enclosedBits),
		theirs: msolve(within(`(\[\[-?\d.*?\]\])`, boxes), "", s, 0),
	}
}

// nearest rounds n/2^bits, and is the same for both ends of a narrow interval.
func nearest(n *big.Int, bits int) string {
	n = new(big.Int).Rsh(new(big.Int).Lsh(n, comparedBits+1), uint(bits))
	return n.Rsh(n.Add(n, big.NewInt(1)), 1).String()
}

// lowerEnd is that of an interval of msolve's.
var lowerEnd = regexp.MustCompile(`\[(-?\d+)(?: / 2\^(\d+))?,`)

var boxes = each("\n", func(box string) (string, error) {
	var point []string
	for _, end := range lowerEnd.FindAllStringSubmatch(box, -1) {
		n, _ := new(big.Int).SetString(end[1], 10)
		bits, _ := strconv.Atoi(end[2]) // 0 for an integer
		point = append(point, nearest(n, bits))
	}
	return strings.Join(point, " "), nil
})

func lexOverQQ(s system) workload {
	read := each(",\n", polynomial(0))
	return workload{
		title: s.name + " over QQ, lex", rival: "Singular `stdfglm`", summary: count("elements"),
		ours: gbkernel(read, "%sfor g in groebner(I): print(g)", s.ideal(0, "lex")),
		theirs: singular(read, "ring R = 0, (%s), lp;\nideal I = %s;\noption(redSB);\nprint(string(simplify(stdfglm(I), 1)));",
			s.names(), s.list()),
	}
}
