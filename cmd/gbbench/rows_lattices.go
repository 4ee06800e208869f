package main

import (
	"fmt"
	"strings"
)

func init() {
	register("markov", "2670 moves", 1, against4ti2("Markov", "mar", "-p64", 3, 3, 5))
	register("graver", "19722 moves", 1, against4ti2("Graver", "gra", "-p32", 3, 3, 4))
	register("hilbert", "4828 vectors", 1, hilbert(5))
}

// against4ti2 compares the moves themselves. That suits a Markov basis only where
// the minimal one is unique, as it is for 3×3×c tables. 4ti2 is told to use machine
// words, as we do: left alone, its markov computes with GMP.
func against4ti2(basis, extension, precision string, a, b, c int) workload {
	m, command, read := lineSums(a, b, c), strings.ToLower(basis), each("\n", move)
	return workload{
		title: fmt.Sprintf("%s basis, %d×%d×%d tables with line sums", basis, a, b, c), rival: "4ti2 `" + command + " " + precision + "`", summary: count("moves"),
		ours: gbkernel(read, "for v in %s_basis(%s): print(v)", command, m.list()),
		theirs: job{
			program: "4ti2-" + command, args: fixed("-q", precision, "input"), file: "input.mat", output: "input." + extension,
			input: fmt.Sprintf("%d %d\n%s", len(m), len(m[0]), m.rows()), read: within(`(?s)\n(.*)`, read),
		},
	}
}

func hilbert(n int) workload {
	m := magicSquares(n)
	return workload{
		title: fmt.Sprintf("Hilbert basis, %d×%[1]d magic squares", n), rival: "Normaliz `-d`", summary: count("vectors"),
		ours:   gbkernel(each("\n", vector), "for v in hilbert_basis(%s): print(v)", m.list()),
		theirs: normaliz("-d", "amb_space %d\nequations %d\n%s", n*n, len(m), m.rows()),
	}
}
