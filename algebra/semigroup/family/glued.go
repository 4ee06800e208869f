package family

import (
	"fmt"
	"slices"
)

// A complete intersection other than N is a gluing d·S + e·T of two smaller ones, for
// coprime d in T and e in S that are not minimal generators. Its Frobenius number is
// d·F(S) + e·F(T) + d·e (Delorme). It is free if T can always be N.

// A piece is a semigroup that can be glued.
type piece struct {
	gens []int64
	in   set
}

// offers reports whether n is an element but no minimal generator.
func (p piece) offers(n int) bool { return p.in.has(n) && !slices.Contains(p.gens, int64(n)) }

// A gluer remembers the pieces with each Frobenius number.
type gluer struct {
	*list
	known map[int][]piece
	count int
}

func (l *list) glued(f int) error {
	g := gluer{list: l, known: map[int][]piece{-1: {{gens: []int64{1}}}}}
	return g.each(f, l.add)
}

func (g *gluer) pieces(f int) ([]piece, error) {
	found, ok := g.known[f]
	if ok {
		return found, nil
	}
	err := g.each(f, func(gens []int64) error {
		in := zeroTo(f)
		for _, a := range gens {
			in = in.with(int(a))
		}
		found = append(found, piece{gens, in})
		g.count++
		return g.reserve(g.count)
	})
	g.known[f] = found
	return found, err
}

// each visits the generators of each semigroup of the kind with the Frobenius number f.
func (g *gluer) each(f int, visit func(gens []int64) error) error {
	if f%2 == 0 {
		return nil // they are symmetric
	}
	seen := map[string]bool{}
	once := func(gens []int64) error {
		slices.Sort(gens)
		key := fmt.Sprint(gens)
		if seen[key] {
			return nil
		}
		seen[key] = true
		return visit(gens)
	}
	for d := 2; d <= f+2; d++ {
		for e := 2; (d-1)*(e-1) <= f+1; e++ {
			if gcd(d, e) != 1 {
				continue
			}
			// Every Frobenius number here is odd, and by symmetry that of T is the smaller.
			for ft := -1; (d+e)*ft+d*e <= f && (ft == -1 || g.Kind == CompleteIntersection); ft += 2 {
				if rest := f - d*e - e*ft; rest%d == 0 {
					if err := g.glue(d, rest/d, e, ft, once); err != nil {
						return err
					}
				}
			}
		}
	}
	return g.ctx.Err()
}

func (g *gluer) glue(d, fs, e, ft int, visit func(gens []int64) error) error {
	left, err := g.pieces(fs)
	if err != nil {
		return err
	}
	right, err := g.pieces(ft)
	if err != nil {
		return err
	}
	for _, s := range left {
		if !s.offers(e) || !g.mayFollow(s.gens, d, e) {
			continue
		}
		for _, t := range right {
			if !t.offers(d) {
				continue
			}
			if err := visit(append(times(s.gens, d), times(t.gens, e)...)); err != nil {
				return err
			}
		}
	}
	return g.ctx.Err()
}

// mayFollow reports whether the kind allows the generator e after d times the given ones.
func (g *gluer) mayFollow(gens []int64, d, e int) bool {
	last, earlier := int(gens[len(gens)-1]), 0
	for _, a := range gens[:len(gens)-1] {
		earlier = gcd(earlier, int(a))
	}
	switch g.Kind {
	case Telescopic:
		return e > d*last
	case PlaneBranch:
		return e > d*last*max(1, earlier)
	}
	return true
}

func times(gens []int64, d int) []int64 {
	out := make([]int64, len(gens))
	for i, a := range gens {
		out[i] = a * int64(d)
	}
	return out
}
