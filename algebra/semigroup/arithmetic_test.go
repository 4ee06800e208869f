package semigroup

import (
	"maps"
	"math/big"
	"slices"
	"testing"
)

func sortedKeys(set map[int64]bool) []int64 { return slices.Sorted(maps.Keys(set)) }

func bruteLengths(all [][]int64) (lengths, deltas []int64) {
	found, steps := map[int64]bool{}, map[int64]bool{}
	for _, z := range all {
		found[pointOf(z).length] = true
	}
	lengths = sortedKeys(found)
	for i := 1; i < len(lengths); i++ {
		steps[lengths[i]-lengths[i-1]] = true
	}
	return lengths, sortedKeys(steps)
}

type point struct {
	z      []int64
	length int64
}

func (p point) distance(q point) int64 {
	var more, fewer int64
	for i, k := range p.z {
		more, fewer = more+max(0, k-q.z[i]), fewer+max(0, q.z[i]-k)
	}
	return max(more, fewer)
}

func pointOf(z []int64) point {
	p := point{z: z}
	for _, k := range z {
		p.length += k
	}
	return p
}

// classCount counts the components of a graph on factorizations.
func classCount(all [][]int64, joined func(p, q point) bool) (count int) {
	seen := make([]bool, len(all))
	var visit func(i int)
	visit = func(i int) {
		seen[i] = true
		for j := range all {
			if !seen[j] && joined(pointOf(all[i]), pointOf(all[j])) {
				visit(j)
			}
		}
	}
	for i := range all {
		if !seen[i] {
			count++
			visit(i)
		}
	}
	return count
}

func bruteCatenary(all [][]int64) (degree int64) {
	for classCount(all, func(p, q point) bool { return p.distance(q) <= degree }) > 1 {
		degree++
	}
	return degree
}

func bruteTame(all [][]int64) (degree int64) {
	for _, z := range all {
		for i := range z {
			var distances []int64
			for _, y := range all {
				if y[i] > 0 {
					distances = append(distances, pointOf(z).distance(pointOf(y)))
				}
			}
			if distances != nil {
				degree = max(degree, slices.Min(distances))
			}
		}
	}
	return degree
}

func bruteOmega(s *Numerical, n int64) (omega int64) {
	gens := toWords(s.gens)
	last := must(s.Frobenius(ctx)).Int64() + gens[len(gens)-1]
	in := sieve(gens, last+1)
	for u := range last + 1 {
		for _, z := range allSums(gens, n+u) {
			bullet := in[u]
			for i, k := range z {
				bullet = bullet && (k == 0 || u < gens[i] || !in[u-gens[i]])
			}
			if bullet {
				omega = max(omega, pointOf(z).length)
			}
		}
	}
	return omega
}

func TestArithmeticAgainstDefinitions(t *testing.T) {
	for _, s := range append(samples(7, 60, 6, 16), of(1)) {
		gens := toWords(s.gens)
		var betti []int64
		var relations int
		var catenary, tame, omega int64
		// Betti elements and bullets of generators lie below this bound.
		for n := range must(s.Frobenius(ctx)).Int64() + 2*gens[len(gens)-1] + 1 {
			all := allSums(gens, n)
			lengths, deltas := bruteLengths(all)
			same(t, s, must(s.Lengths(ctx, num(n))), lengths)
			if all == nil {
				continue
			}
			same(t, s, must(s.DeltaSetOf(ctx, num(n))), deltas)
			same(t, s, must(s.CatenaryDegreeOf(ctx, num(n))), bruteCatenary(all))
			same(t, s, must(s.TameDegreeOf(ctx, num(n))), bruteTame(all))
			catenary, tame = max(catenary, bruteCatenary(all)), max(tame, bruteTame(all))
			if k := classCount(all, func(p, q point) bool { return p.distance(q) < max(p.length, q.length) }); k > 1 {
				betti, relations = append(betti, n), relations+k-1
			}
			if n <= 20 {
				same(t, s, must(s.OmegaPrimalityOf(ctx, num(n))), bruteOmega(s, n))
			}
		}
		for _, a := range gens {
			omega = max(omega, bruteOmega(s, a))
		}
		same(t, s, must(s.BettiElements(ctx)), betti)
		same(t, s, must(s.CatenaryDegree(ctx)), catenary)
		same(t, s, must(s.TameDegree(ctx)), tame)
		same(t, s, must(s.OmegaPrimality(ctx)), omega)
		same(t, s, must(s.IsCompleteIntersection(ctx)), relations == len(gens)-1)
		pairs := must(s.MinimalPresentation(ctx))
		same(t, s, len(pairs), relations)
		for _, pair := range pairs {
			same(t, s, valueOf(s.gens, pair[0]), valueOf(s.gens, pair[1]))
			same(t, s, pair[0].Dot(pair[1]), 0)
		}
	}
}

// Far out, lengths and ω come from periodicity; here they are also found directly.
func TestPeriodicity(t *testing.T) {
	for _, s := range samples(8, 40, 5, 25) {
		const last = 2500
		sets, deltas := []*big.Int{one}, map[int64]bool{}
		for n := 1; n <= last; n++ {
			set := new(big.Int)
			for _, a := range toWords(s.gens) {
				if int(a) <= n {
					set.Or(set, sets[n-int(a)])
				}
			}
			sets = append(sets, set.Lsh(set, 1))
			var lengths []int64
			for l := range set.BitLen() {
				if set.Bit(l) == 1 {
					if lengths = append(lengths, int64(l)); len(lengths) > 1 {
						deltas[int64(l)-lengths[len(lengths)-2]] = true
					}
				}
			}
			if n%199 == 0 && lengths != nil {
				same(t, s, must(s.Lengths(ctx, num(n))), lengths)
				same(t, s, must(s.ElasticityOf(ctx, num(n))), big.NewRat(lengths[len(lengths)-1], lengths[0]))
				same(t, s, must(s.OmegaPrimalityOf(ctx, num(n))), must(s.longestBullet(ctx, []*big.Int{num(n)})))
			}
		}
		same(t, s, must(s.DeltaSet(ctx)), sortedKeys(deltas))
	}
}

func TestEuclideanDeltaSet(t *testing.T) {
	for _, s := range samples(9, 600, 3, 90) {
		if len(s.gens) == 3 {
			same(t, s, must(s.euclideanDeltaSet(ctx)), must(s.periodicDeltaSet(ctx)))
		}
	}
}
