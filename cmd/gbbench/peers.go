package main

import (
	"fmt"
	"strings"

	"github.com/gbkernel/gbkernel/internal/peer"
)

// Each function here makes the job of a program that several groups of rows use.
// A peer of one group can stand in that group's file.

func gbkernel(read reader, format string, args ...any) job {
	return job{args: fixed("run", "input.gb"), file: "input.gb", input: fmt.Sprintf(format, args...) + "\n", read: read}
}

// ideal declares the ring and the ideal I in the cell language.
func (s system) ideal(p int64, order string) string {
	field := "QQ"
	if p != 0 {
		field = fmt.Sprintf("GF(%d)", p)
	}
	return fmt.Sprintf("ring %s[%s] order %s\nI = ideal(%s)\n", field, s.names(), order, s.list())
}

func singular(read reader, format string, args ...any) job {
	const quit = "\nquit;\n"
	return job{program: "Singular", args: fixed("-q", "--no-rc"), file: "input.sing", input: fmt.Sprintf(format, args...) + quit, idle: quit, read: read}
}

func macaulay2(read reader, format string, args ...any) job {
	return job{program: "M2", args: fixed("--script", "input.m2"), file: "input.m2", input: fmt.Sprintf(format, args...) + "\n", idle: "\n", read: read}
}

// gap prints one expression, with numericalsgps loaded.
func gap(expression string) job {
	const quit = "\nQuitGap();\n"
	return job{
		program: "gap", args: fixed(peer.GAPArgs("input.g")...), file: "input.g", absent: peer.NoNumericalSgps,
		read:  within(`answer (.*)`, each("\n", vector)),
		input: peer.LoadNumericalSgps + `Print("answer ", ` + expression + `, "\n");` + quit,
		idle:  peer.LoadNumericalSgps + quit,
	}
}

// msolve has the flags, and reads a system over GF(p), or over QQ if p is 0.
func msolve(read reader, flags string, s system, p int64) job {
	return job{
		program: "msolve", file: "input.ms", output: "output.ms", read: read,
		args: func(cores string) []string {
			return strings.Fields(flags + " -t " + cores + " -f input.ms -o output.ms")
		},
		input: fmt.Sprintf("%s\n%d\n%s\n", s.names(), p, s.list()),
	}
}

// normaliz finds a Hilbert basis by the algorithm that the flag chooses.
func normaliz(flag, format string, args ...any) job {
	return job{
		program: "normaliz", args: func(cores string) []string { return []string{flag, "-x=" + cores, "input"} },
		file: "input.in", input: fmt.Sprintf(format, args...),
		output: "input.out", read: within(`Hilbert basis elements.*:\n((?: .*\n)*)`, each("\n", vector)),
	}
}
