package binomial

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A shape says how to read a row, the form that a binomial has in Buchberger's
// algorithm: n exponents of the head, n of the tail, and then linear functions
// of head − tail, which ride along. The first of those are the order's weights.
type shape struct {
	n, weights int
	reverse    bool
	// In a saturated ideal common factors cancel. If one has a variable of
	// positive degree the binomial is dropped instead, since the cofactor has a
	// lower degree, and by induction the final basis reduces that to zero.
	saturated bool
	graded    []bool       // the variables of positive degree in a grading of the ideal
	degree    exact.Vector // positive weights that say which pair is next
}

// tieBreak is a vector whose lexicographic order is the tie-break on heads.
func (s shape) tieBreak(head exact.Vector) exact.Vector {
	if !s.reverse {
		return head
	}
	return exact.Tabulate(s.n, func(j int) exact.Int { return head.At(s.n - 1 - j).Neg() })
}

func (s shape) homogeneous() bool { return !slices.Contains(s.graded, false) }

// setGrading takes a non-negative grading. If it is not positive, the
// non-negative hint helps to choose pairs.
func (s *shape) setGrading(grading, hint exact.Vector) {
	s.graded = make([]bool, s.n)
	for _, j := range support(grading) {
		s.graded[j] = true
	}
	if s.degree = grading; s.homogeneous() {
		return
	}
	sum := grading.Add(hint)
	s.degree = exact.Tabulate(s.n, func(j int) exact.Int {
		if sum.At(j).Sign() == 0 {
			return exact.Word(1)
		}
		return sum.At(j)
	})
}

// A problem asks for the reduced Gröbner basis of its rows or, if minimal, for
// those elements of it that are minimal generators of a homogeneous ideal.
type problem struct {
	shape
	rows    []exact.Vector
	minimal bool
}

// A store holds the growing basis and does its arithmetic. Only insert and
// retire change it; the other methods may run on all workers at once.
type store interface {
	// reduce returns the remainder of a job's binomial, unless that is zero.
	reduce(ctx context.Context, worker int, j job) (row exact.Vector, nonzero bool, err error)
	// reduceTail returns element i with its tail in normal form.
	reduceTail(ctx context.Context, i int) (exact.Vector, error)
	insert(ctx context.Context, row exact.Vector) error
	// retire ends the use of the elements whose heads the newest head divides.
	retire() []int
	// pairs lists the pairs of i with earlier elements that the criteria leave.
	// The list may be cut short once the context is cancelled.
	pairs(ctx context.Context, worker, i int, retiredBy []int) []job
	// chained reports whether lcm(k, j) is smaller than lcm(i, j), and so is head i.
	chained(i, j, k int) bool
}

func (p *problem) solve(ctx context.Context) ([]exact.Vector, error) {
	if !slices.ContainsFunc(p.rows, isWide) {
		if rows, err := p.complete(ctx, newWordStore(p.shape)); !errors.Is(err, errOverflow) {
			return rows, err
		}
	}
	return p.complete(ctx, &wideStore{shape: p.shape})
}

// A completion is Buchberger's algorithm by ascending degree, with the criteria
// of Gebauer and Möller. Batches of jobs are reduced on all cores, and the few
// remainders go back in the queue to be inserted one by one.
type completion struct {
	*problem
	store      store
	jobs       agenda
	retiredBy  []int     // the element that made each one superfluous, or 0
	generators []int     // the elements that came from inputs
	paired     int       // the pairs of the elements before this one are queued
	level      exact.Int // the degree of that element
	ceiling    exact.Int // the largest degree of an input
}

func (p *problem) complete(ctx context.Context, s store) ([]exact.Vector, error) {
	c := &completion{jobs: newAgenda(), problem: p, store: s}
	for i := range p.rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		j := c.rowJob(p.rows[i], input)
		if c.jobs.push(j); j.degree.Cmp(c.ceiling) > 0 {
			c.ceiling = j.degree
		}
	}
	for {
		var err error
		switch unpaired := c.paired < len(c.retiredBy); {
		case unpaired && (c.jobs.size == 0 || c.jobs.next().degree.Cmp(c.level) > 0):
			err = c.queuePairs(ctx)
		case c.jobs.size == 0:
			return c.result(ctx)
		case c.jobs.next().kind.isRemainder():
			err = c.insert(ctx, c.jobs.pop())
		default:
			err = c.reduceBatch(ctx)
		}
		if err != nil {
			return nil, err
		}
	}
}

func (c *completion) rowJob(row exact.Vector, kind jobKind) job {
	if isWide(row) {
		return job{degree: slice(row, 0, c.n).Dot(c.degree), row: &row, kind: kind}
	}
	return job{degree: exact.Words(row.Int64s()[:c.n]).Dot(c.degree), row: &row, kind: kind}
}

func (c *completion) queuePairs(ctx context.Context) error {
	size := len(c.retiredBy)
	if size/elementsPerReport != c.paired/elementsPerReport {
		work.Progress(ctx, "binomials in %d variables: %d in the basis, %d pairs waiting", c.n, size, c.jobs.size)
	}
	if c.minimal && c.level.Cmp(c.ceiling) >= 0 {
		c.paired = size
		return nil
	}
	lists := make([][]job, size-c.paired)
	err := each(ctx, len(lists), 2+parallelPairs/size, func(ctx context.Context, worker, i int) error {
		lists[i] = c.store.pairs(ctx, worker, c.paired+i, c.retiredBy)
		return ctx.Err()
	})
	if err != nil {
		return err
	}
	for _, list := range lists {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, j := range list {
			if !c.minimal || j.degree.Cmp(c.ceiling) <= 0 {
				c.jobs.push(j)
			}
		}
	}
	c.paired = size
	return nil
}

func (c *completion) reduceBatch(ctx context.Context) error {
	var batch []job
	for first := c.jobs.next().degree; c.jobs.size > 0 && len(batch) < mostBatch && !c.jobs.next().kind.isRemainder(); {
		if len(batch) >= leastBatch && c.jobs.next().degree.Cmp(first) > 0 {
			break
		}
		batch = append(batch, c.jobs.pop())
	}
	err := each(ctx, len(batch), parallelReductions, func(ctx context.Context, worker, i int) error {
		j := batch[i]
		if j.kind == pair && (c.obsolete(int(j.i), int(j.j)) || c.obsolete(int(j.j), int(j.i))) {
			return nil
		}
		row, nonzero, err := c.store.reduce(ctx, worker, j)
		if nonzero {
			batch[i] = c.rowJob(row, j.kind-1)
		}
		return err
	})
	for _, j := range batch {
		if j.kind.isRemainder() {
			c.jobs.push(j)
		}
	}
	return err
}

// obsolete is the chain criterion through the element that retired i.
func (c *completion) obsolete(i, j int) bool {
	k := c.retiredBy[i]
	return k > j && c.store.chained(i, j, k)
}

func (c *completion) insert(ctx context.Context, j job) error {
	row, nonzero, err := c.store.reduce(ctx, 0, j)
	if err != nil || !nonzero {
		return err
	}
	id := len(c.retiredBy)
	if c.paired == id {
		c.level = j.degree
	}
	if j.kind == inputRemainder {
		c.generators = append(c.generators, id)
	}
	c.retiredBy = append(c.retiredBy, 0)
	if err := c.store.insert(ctx, row); err != nil {
		return err
	}
	if !c.homogeneous() { // by ascending degree, no head divides an earlier one
		for _, i := range c.store.retire() {
			c.retiredBy[i] = id
		}
	}
	return nil
}

func (c *completion) result(ctx context.Context) ([]exact.Vector, error) {
	wanted := c.generators
	if !c.minimal {
		wanted = nil
		for i, k := range c.retiredBy {
			if k == 0 {
				wanted = append(wanted, i)
			}
		}
	}
	rows := make([]exact.Vector, len(wanted))
	err := each(ctx, len(rows), parallelTails, func(ctx context.Context, _, i int) (err error) {
		rows[i], err = c.store.reduceTail(ctx, wanted[i])
		return err
	})
	return rows, err
}
