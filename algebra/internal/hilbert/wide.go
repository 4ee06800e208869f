package hilbert

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// completeWide is the completion for entries of any size. It has no index.
func completeWide(ctx context.Context, s start) ([]exact.Vector, error) {
	var basis []exact.Vector
	for k := range s.order {
		w := wideStage{k: k, truncated: s.truncated}
		for _, v := range basis {
			if k >= len(s.basis) {
				w.push(v)
				continue
			}
			line := s.basis[k]
			q := new(big.Int).Div(v.At(k).Big(), line.At(k).Big())
			v = exact.Combine(exact.Word(1), v, exact.Wide(q).Neg(), line)
			if w.push(v); v.At(k).Sign() != 0 {
				w.push(v.Add(line.Neg()))
			}
		}
		if err := w.run(ctx); err != nil {
			return nil, err
		}
		basis = slices.DeleteFunc(w.irreducible, func(v exact.Vector) bool { return v.At(k).Sign() < 0 })
		if k < len(s.basis) && w.allows(s.basis[k]) {
			basis = append(basis, s.basis[k])
		}
	}
	for i, v := range basis {
		basis[i] = restore(v, s.order)
	}
	return basis, nil
}

// A wideStage examines candidates by ascending degree.
type wideStage struct {
	k           int
	truncated   bool
	irreducible []exact.Vector
	waiting     []candidate // by descending degree
}

type candidate struct {
	vector exact.Vector
	degree exact.Int
}

func (w *wideStage) allows(v exact.Vector) bool {
	return !w.truncated || v.At(0).Cmp(exact.Word(1)) <= 0
}

func (w *wideStage) push(v exact.Vector) {
	c := candidate{vector: v}
	for j := range w.k {
		c.degree = c.degree.Add(v.At(j))
	}
	at, _ := slices.BinarySearchFunc(w.waiting, c, func(a, b candidate) int { return b.degree.Cmp(a.degree) })
	w.waiting = slices.Insert(w.waiting, at, c)
}

func (w *wideStage) run(ctx context.Context) error {
	for len(w.waiting) > 0 {
		if err := ctx.Err(); err != nil {
			return err
		}
		z := w.waiting[len(w.waiting)-1].vector
		if w.waiting = w.waiting[:len(w.waiting)-1]; w.reducible(z) {
			continue
		}
		for _, v := range w.irreducible {
			if v.At(w.k).Sign()*z.At(w.k).Sign() >= 0 {
				continue
			}
			if err := ctx.Err(); err != nil {
				return err
			}
			if sum := z.Add(v); w.allows(sum) && !w.reducible(sum) {
				w.push(sum)
			}
		}
		w.irreducible = append(w.irreducible, z)
		work.Progress(ctx, "coordinate %d of %d: %d vectors", w.k+1, z.Len(), len(w.irreducible))
	}
	return nil
}

func (w *wideStage) reducible(z exact.Vector) bool {
	value := z.At(w.k)
	return slices.ContainsFunc(w.irreducible, func(r exact.Vector) bool {
		if sign := r.At(w.k).Sign(); sign != 0 && (sign != value.Sign() || r.At(w.k).Cmp(value) == sign) {
			return false
		}
		for j := range w.k {
			if r.At(j).Cmp(z.At(j)) > 0 {
				return false
			}
		}
		return true
	})
}
