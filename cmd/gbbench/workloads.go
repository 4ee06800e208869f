package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/peer"
)

// A workload is one row of the table.
type workload struct {
	name, title  string
	rival        string
	alone        bool // there is no rival
	ours, theirs job
	summary      func(answer) string

	known  string  // the summary of the right answer
	target float64 // the ratio of times to reach; without a rival, the seconds
}

func workloads() []workload {
	const small, large = 32003, 1073741827
	row := func(name, known string, target float64, w workload) workload {
		w.name, w.known, w.target = name, known, target
		return w
	}
	const singularity = "x^3*y^3 + x^5*y^2 + 2*x^2*y^5 + x^2*y^2*z^3 + x*y^7 + z^9 + y^13 + x^25"
	return []workload{
		row("katsura-9", "272 elements", 0.2, againstSingular(katsura(9), small, "grevlex")),
		row("cyclic-7-lex", "35 elements", 0.2, againstSingular(cyclic(7), small, "lex")),
		row("cyclic-8", "372 elements", 1, againstMsolve(cyclic(8), large)),
		row("katsura-11", "1050 elements", 1, againstMsolve(katsura(11), large)),
		row("eco-12", "743 elements", 1, againstMsolve(eco(12), large)),
		row("cyclic-9", "1344 elements", 1, againstMsolve(cyclic(9), large)),
		row("cyclic-7-qq", "209 elements", 1, againstMsolve(cyclic(7), 0)),
		row("katsura-9-qq", "272 elements", 1, againstMsolve(katsura(9), 0)),
		row("frobenius", "347733", 0.02, frobenius(22067, 23863, 24402, 26879, 28358, 32439, 34728, 35474, 36234, 38651)),
		row("genus", "103246", 0.01, genus(22)),
		row("tjurina", "371", 1, tjurina(singularity, small)),
		row("markov", "2670 moves", 1, against4ti2("Markov", "mar", 3, 3, 5)),
		row("graver", "19722 moves", 1, against4ti2("Graver", "gra", 3, 3, 4)),
		row("hilbert", "4828 vectors", 1, hilbert(5)),
		row("betti", "sum 11078", 0.1, betti(small, 101, 107, 113, 127, 131, 149, 157, 163, 179, 191)),
		row("fan", "720 cones", 0.5, fan(minors(6))),
		row("frobenius-large", "5820516808", 2, alone("Frobenius number of 10 generators near 10^7",
			"frobenius(<10000019, 10234567, 10987651, 11358023, 12469141, 13580257, 14691373, 15802469, 16913587, 18024691>)")),
		row("genus-40", "774614284", 10, alone("semigroups of genus 40", "count_by_genus(40)")),
		row("tjurina-qq", "371", 3, alone("the same Tjurina number over QQ", "ring QQ[[x, y, z]]\ntjurina_number("+singularity+")")),
	}
}

// alone is a workload beyond the peers' reach, which is held to its known answer.
func alone(title, program string) workload {
	return workload{title: title, alone: true, summary: itself, ours: gbkernel(each("\n", vector), "%s", program)}
}

func count(noun string) func(answer) string {
	return func(a answer) string { return strconv.Itoa(len(a)) + " " + noun }
}

func itself(a answer) string { return strings.Join(a, "; ") }

func total(a answer) string {
	var sum int64
	terms, _ := integers(strings.Join(a, " ")) // they were read as integers
	for _, x := range terms {
		sum += x
	}
	return "sum " + strconv.FormatInt(sum, 10)
}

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
	return job{program: "Singular", args: fixed("-q", "--no-rc"), file: "input.sing", input: fmt.Sprintf(format, args...) + "\nquit;\n", read: read}
}

func againstSingular(s system, p int64, order string) workload {
	title, ordering, command := fmt.Sprintf("%s mod %d", s.name, p), "dp", "std"
	if order == "lex" {
		title, ordering, command = title+", lex", "lp", "stdfglm"
	}
	read := each(",\n", polynomial(p))
	return workload{
		title: title, rival: "Singular `" + command + "`", summary: count("elements"),
		ours: gbkernel(read, "%sfor g in groebner(I): print(g)", s.ideal(p, order)),
		theirs: singular(read, "ring R = %d, (%s), %s;\nideal I = %s;\noption(redSB);\nprint(string(%s(I)));",
			p, s.names(), ordering, s.list(), command),
	}
}

// againstMsolve compares whole bases over QQ. Modulo p both sides write only the
// leading monomials, so that the writing does not weigh in the time.
func againstMsolve(s system, p int64) workload {
	title, element, flags := s.name+" over QQ", "g", "-g 2"
	if p != 0 {
		title, element, flags = fmt.Sprintf("%s mod %d", s.name, p), "leading_monomial(g)", "-g 1 -l 44"
	}
	read := each(",\n", polynomial(p))
	return workload{
		title: title, rival: "msolve `" + flags + "`", summary: count("elements"),
		ours: gbkernel(read, "%sfor g in groebner(I): print(%s)", s.ideal(p, "grevlex"), element),
		theirs: job{
			program: "msolve", file: "input.ms", output: "output.ms", read: within(`\[([^]]*)]`, read),
			args: func(cores string) []string {
				return strings.Fields(flags + " -t " + cores + " -f input.ms -o output.ms")
			},
			input: fmt.Sprintf("%s\n%d\n%s\n", s.names(), p, s.list()),
		},
	}
}

func gap(expression string) job {
	return job{
		program: "gap", args: fixed(peer.GAPArgs("input.g")...), file: "input.g", absent: peer.NoNumericalSgps,
		read:  within(`answer (.*)`, each("\n", vector)),
		input: peer.LoadNumericalSgps + `Print("answer ", ` + expression + `, "\n");` + "\nQuitGap();\n",
	}
}

func frobenius(generators ...int) workload {
	list := join(generators, ", ")
	return workload{
		title: "Frobenius number of ⟨" + list + "⟩", rival: "GAP numericalsgps", summary: itself,
		ours:   gbkernel(each("\n", vector), "frobenius(<%s>)", list),
		theirs: gap("FrobeniusNumber(NumericalSemigroup(" + list + "))"),
	}
}

func genus(g int) workload {
	return workload{
		title: fmt.Sprintf("semigroups of genus %d", g), rival: "GAP numericalsgps, which lists them", summary: itself,
		ours:   gbkernel(each("\n", vector), "count_by_genus(%d)", g),
		theirs: gap(fmt.Sprintf("Length(NumericalSemigroupsWithGenus(%d))", g)),
	}
}

func tjurina(f string, p int64) workload {
	read := each("\n", vector)
	return workload{
		title: fmt.Sprintf("Tjurina number of `%s` mod %d", f, p), rival: "Singular `std`, order `ds`", summary: itself,
		ours:   gbkernel(read, "ring GF(%d)[[x, y, z]]\ntjurina_number(%s)", p, f),
		theirs: singular(read, "ring R = %d, (x, y, z), ds;\npoly f = %s;\nvdim(std(jacob(f) + f));", p, f),
	}
}

// against4ti2 compares the moves themselves. That suits a Markov basis only where
// the minimal one is unique, as it is for 3×3×c tables.
func against4ti2(basis, extension string, a, b, c int) workload {
	m, command, read := lineSums(a, b, c), strings.ToLower(basis), each("\n", move)
	return workload{
		title: fmt.Sprintf("%s basis, %d×%d×%d tables with line sums", basis, a, b, c), rival: "4ti2 `" + command + "`", summary: count("moves"),
		ours: gbkernel(read, "for v in %s_basis(%s): print(v)", command, m.list()),
		theirs: job{
			program: "4ti2-" + command, args: fixed("-q", "input"), file: "input.mat", output: "input." + extension,
			input: fmt.Sprintf("%d %d\n%s", len(m), len(m[0]), m.rows()), read: within(`(?s)\n(.*)`, read),
		},
	}
}

func hilbert(n int) workload {
	m, read := magicSquares(n), each("\n", vector)
	return workload{
		title: fmt.Sprintf("Hilbert basis, %d×%[1]d magic squares", n), rival: "Normaliz `-d`", summary: count("vectors"),
		ours: gbkernel(read, "for v in hilbert_basis(%s): print(v)", m.list()),
		theirs: job{
			program: "normaliz", args: func(cores string) []string { return []string{"-d", "-x=" + cores, "input"} },
			file: "input.in", input: fmt.Sprintf("amb_space %d\nequations %d\n%s", n*n, len(m), m.rows()),
			output: "input.out", read: within(`Hilbert basis elements.*:\n((?: .*\n)*)`, read),
		},
	}
}

// betti has Macaulay2 find the ideal by saturation: with ker the whole run takes
// several times as long.
func betti(p int64, generators ...int) workload {
	list, read := join(generators, ", "), each("\n", vector)
	return workload{
		title: fmt.Sprintf("Betti numbers of ⟨%s⟩ mod %d", list, p), rival: "Macaulay2 `res`", summary: total,
		ours: gbkernel(read, "betti_numbers(<%s>, field=GF(%d))", list, p),
		theirs: job{program: "M2", args: fixed("--script", "input.m2"), file: "input.m2", read: read, input: fmt.Sprintf(`n = {%s};
R = ZZ/%d[x_1..x_#n, Degrees => n];
side = v -> R_(apply(v, e -> max(e, 0)));
I = ideal apply(entries transpose LLL syz matrix {n}, v -> side v - side(-v));
scan(gens R, y -> I = saturate(I, y));
F = res I;
print toString apply(length F + 1, i -> rank F_i)
`, list, p)},
	}
}

// fan compares the initial ideals, one for each maximal cone.
func fan(s system) workload {
	return workload{
		title: "Gröbner fan of " + s.name, rival: "gfan `_bases`", summary: count("cones"),
		ours: gbkernel(each("[]", initialIdeal), "%sfor J in initial_ideals(groebner_fan(I)): print(generators(J))", s.ideal(0, "grevlex")),
		theirs: job{
			program: "gfan", args: fixed("_bases"), file: "input.gfan", input: fmt.Sprintf("Q[%s]\n{%s}\n", s.names(), s.list()),
			read: within(`(\{[^{}]*})`, each("{}", initialIdeal)),
		},
	}
}
