package binomial

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
)

// A job is a binomial that waits to be reduced.
type job struct {
	degree exact.Int
	row    *exact.Vector // nil for the S-binomial of i and j
	i, j   int32
	kind   jobKind
}

// Within one degree pairs go before inputs, so that an input with a remainder
// is a minimal generator.
type jobKind int8

const (
	pairRemainder jobKind = iota
	pair
	inputRemainder
	input
)

func (k jobKind) isRemainder() bool { return k == pairRemainder || k == inputRemainder }

// An agenda hands out jobs by ascending degree and kind. Pairs are by far the
// most, and where degrees are few they wait in runs that share one degree.
type agenda struct {
	runs heap.Heap[run]
	open []run // the first few runs of pairs, which take in others of their degree
	size int
}

// A run is a job, and perhaps further pairs of its degree.
type run struct {
	job
	more *[][2]int32
}

func newAgenda() agenda { return agenda{runs: heap.Heap[run]{Tie: run.before}} }

func (a run) before(b run) bool {
	c := a.degree.Cmp(b.degree)
	return c < 0 || c == 0 && a.kind < b.kind
}

func (a *agenda) push(j job) {
	const mostOpen = 16 // every pair is compared with all of them
	a.size++
	r := run{job: j}
	if j.kind == pair {
		for i := range a.open {
			if o := &a.open[i]; o.degree == j.degree {
				*o.more = append(*o.more, [2]int32{j.i, j.j})
				return
			}
		}
		if len(a.open) < mostOpen {
			r.more = new([][2]int32)
			a.open = append(a.open, r)
		}
	}
	a.runs.Push(r.degree.Clamp(), r)
}

// next has the degree and the kind of the job that pop returns.
func (a *agenda) next() *job { return &a.runs.Entries[0].Value.job }

func (a *agenda) pop() job {
	a.size--
	r := a.runs.Top()
	if r.more != nil {
		if more := *r.more; len(more) > 0 {
			r.i, r.j, *r.more = more[0][0], more[0][1], more[1:]
			return r.job
		}
		a.open = slices.DeleteFunc(a.open, func(o run) bool { return o.more == r.more })
	}
	return a.runs.Pop().job
}
