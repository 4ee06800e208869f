package mora

import (
	"context"
	"errors"
	"iter"

	"github.com/gbkernel/gbkernel/internal/work"
)

// errRetired is how an entrant says that its method does not settle the problem.
var errRetired = errors.New("internal fault: no method of finding the standard basis applies")

// A meter counts work, in units of about one operation on a term. Races are
// judged by it and not by the clock, so their outcome never varies.
type meter struct {
	ctx         context.Context
	spent, poll int64
	quota       int64
	pause       func() bool // waits for more quota; false if the race is over
	err         error       // once set, all loops unwind
}

// spend records work, and reports whether to go on.
func (m *meter) spend(units int) bool {
	if m.spent += int64(units); m.spent >= m.poll {
		m.check()
	}
	return m.err == nil
}

func (m *meter) check() {
	m.poll = m.spent + 1<<12
	for m.err == nil && m.pause != nil && m.spent >= m.quota {
		if !m.pause() {
			m.err = errRetired
		}
	}
	m.fail(m.ctx.Err())
}

func (m *meter) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// firstQuantum is the work allowed for each share in the first round.
const firstQuantum int64 = 1 << 13

// An entrant is one way to solve a problem, with its share of the effort.
type entrant struct {
	share int64
	run   func(*meter) (*result, error)
}

// withHeadStart lets the favourite run alone for some milliseconds. That is
// often enough, and costs the others little when it is not.
func (e entrant) withHeadStart() entrant {
	return entrant{e.share, func(m *meter) (*result, error) {
		m.quota += 1 << 20
		return e.run(m)
	}}
}

// A runner is an entrant under way, as a coroutine.
type runner struct {
	meter
	share  int64
	resume func() (struct{}, bool)
	done   bool
	result *result
}

// race advances the entrants in rounds, and returns the result of the first to
// succeed. Their work is charged to the parent. One that fails drops out.
func race(parent *meter, entrants ...entrant) (*result, error) {
	var runners []*runner
	for _, e := range entrants {
		r := &runner{meter: meter{ctx: parent.ctx}, share: e.share}
		resume, stop := iter.Pull(func(yield func(struct{}) bool) {
			r.pause = func() bool { return yield(struct{}{}) }
			r.result, r.err = e.run(&r.meter)
		})
		defer stop()
		r.resume, runners = resume, append(runners, r)
	}
	failure := errRetired
	for quantum := firstQuantum; len(runners) > 0; quantum = min(quantum+quantum/4, 1<<21) {
		spent, err := playRound(parent.ctx, runners, quantum)
		if err != nil {
			return nil, err
		}
		if !parent.spend(int(spent)) {
			return nil, parent.err
		}
		var going []*runner
		for _, r := range runners {
			switch {
			case !r.done:
				going = append(going, r)
			case r.err == nil:
				return r.result, nil
			case !errors.Is(r.err, errRetired):
				failure = r.err
			}
		}
		runners = going
	}
	return nil, failure
}

func playRound(ctx context.Context, runners []*runner, quantum int64) (spent int64, err error) {
	advance := func(_ context.Context, _, i int) error {
		r := runners[i]
		r.quota += quantum * r.share
		_, paused := r.resume()
		r.done = !paused
		return nil
	}
	for _, r := range runners {
		spent -= r.spent
	}
	if quantum == firstQuantum { // most races end here, and need no second core
		for i, r := range runners {
			if err = advance(ctx, 0, i); r.done && r.err == nil {
				break
			}
		}
	} else {
		err = work.For(ctx, len(runners), advance)
	}
	for _, r := range runners {
		spent += r.spent
	}
	return spent, err
}
