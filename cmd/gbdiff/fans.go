package main

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strings"
)

func init() {
	register("fans", tools("gfan"), drawFan)
}

// section returns the rows under a heading of a fan that gfan has written.
func section(fan, heading string) string {
	_, rest, _ := strings.Cut(fan, "\n"+heading+"\n")
	var rows []string
	for line := range strings.Lines(rest) {
		numbers, _, _ := strings.Cut(line, "#")
		if strings.TrimSpace(numbers) == "" {
			break
		}
		rows = append(rows, "["+join(strings.Fields(numbers), ", ")+"]")
	}
	return "[" + join(rows, ", ") + "]"
}

// A tail is what follows the marked term in a polynomial of gfan's.
var tail = regexp.MustCompile(`[+-][^,\]]*`)

func drawFan(d dice) *trial {
	r := ring{d, d.between(2, 4) + d.extra(1), pick(d, 0, 0, 0, 101)}
	homogeneous, count := d.oneIn(2), d.between(1, min(3, r.n))
	list := join(several(count, func() string {
		if homogeneous {
			return r.form(d.between(2, 6-count), 4-count/2-r.n/4)
		}
		return r.polynomial(d.between(2, 6-count), 0, min(3, max(2, 6-r.n)))
	}), ", ")
	field := "Q"
	if r.p != 0 {
		field = fmt.Sprintf("Z/%dZ", r.p)
	}
	input := fmt.Sprintf("%s[%s]\n{%s}\n", field, r.names(), list)
	t := &trial{ours: fmt.Sprintf("ring %s[%s]\nI = ideal(%s)\n", r.field(), r.names(), list) +
		"def shape(F): return f_vector(F), [list(v) for v in rays(F)]"}
	ideal := func(context.Context, *runner) (string, error) { return input, nil }
	bases := once(gfan(ideal, "_bases"))
	t.call("sorted(sorted(str(m) for m in L) for L in %s)", func(ctx context.Context, r *runner) (string, error) {
		text, err := bases(ctx, r)
		_, text, _ = strings.Cut(text, "]")
		return tail.ReplaceAllString(spelling.Replace(join(strings.Fields(text), "")), ""), err
	}, "[generators(J) for J in initial_ideals(I)]")
	// Without a positive grading, and so without lineality, the fan is cut to the orthant.
	whole, cut := shape(gfan(bases, "_topolyhedralfan")), shape(gfan(bases, "_topolyhedralfan", "--restrict"))
	t.call(asIs, func(ctx context.Context, r *runner) (string, error) {
		graded, err := whole(ctx, r)
		ungraded, cutErr := cut(ctx, r)
		return graded + " if lineality_dimension(groebner_fan(I)) > 0 else " + ungraded, cmp.Or(err, cutErr)
	}, "shape(groebner_fan(I))")
	if homogeneous {
		t.call(asIs, shape(gfan(gfan(ideal, "_buchberger"), "_tropicalbruteforce")), "shape(tropical_variety(I))")
	} else if count == 1 {
		t.call(asIs, shape(gfan(ideal, "_tropicalhypersurface")), "shape(tropical_variety(I))")
	}
	return t
}

// gfan passes what a query gives through one of gfan's commands.
func gfan(input query, args ...string) query {
	return func(ctx context.Context, r *runner) (string, error) {
		text, err := input(ctx, r)
		if err != nil {
			return "", err
		}
		return r.execute(ctx, text, "gfan", args...)
	}
}

// shape gives the f-vector and the rays of a fan.
func shape(fan query) query {
	return func(ctx context.Context, r *runner) (string, error) {
		text, err := fan(ctx, r)
		return fmt.Sprintf("(sum(%s, []), sorted(%s))", section(text, "F_VECTOR"), section(text, "RAYS")), err
	}
}
