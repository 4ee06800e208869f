package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"math/rand/v2"
	"strings"
	"time"
)

// A topic draws inputs of one kind for one peer.
type topic struct {
	name   string
	oracle oracle
	draw   func(dice) *trial
}

// topics are in the order of their files' names.
var topics []topic

// register adds a topic. The file that draws its inputs calls it from its init.
func register(name string, o oracle, draw func(dice) *trial) {
	topics = append(topics, topic{name, o, draw})
}

// A trial is one input, with the questions that both sides answer about it.
type trial struct {
	ours, theirs string // what each side runs first
	questions    []*question
	failure      error         // of the peer
	peerTime     time.Duration // without an interpreter's start-up
}

// A question has one answer from the peer, as text in the cell language, and
// any number of expressions that must have that value.
type question struct {
	form   form
	theirs string   // for a peer that runs scripts
	call   query    // for a peer made of commands
	ours   []string // the first is the one that a user would write, and is timed
	answer string
	extra  bool // ours is more work than the peer's, and is not timed
}

// A query runs commands of a peer, and returns their answer.
type query func(context.Context, *runner) (string, error)

// once runs a query only the first time.
func once(q query) query {
	var answer string
	return func(ctx context.Context, r *runner) (_ string, err error) {
		if answer == "" {
			answer, err = q(ctx, r)
		}
		return answer, err
	}
}

// A form is an expression around %s whose text is the same for equal answers.
type form string

const (
	asIs         form = "%s"
	asSet        form = "sorted(str(v) for v in %s)"
	asPolynomial form = "0*x1 + (%s)"
)

func (t *trial) ask(f form, theirs string, ours ...string) {
	t.questions = append(t.questions, &question{form: f, theirs: theirs, ours: ours})
}

func (t *trial) call(f form, call query, ours ...string) {
	t.questions = append(t.questions, &question{form: f, call: call, ours: ours})
}

// untimed marks the last question as one whose answer the peer has from an earlier one.
func (t *trial) untimed() { t.questions[len(t.questions)-1].extra = true }

// thin keeps so many of the questions from a place on, for a peer that is slow at them.
func (t *trial) thin(d dice, from, kept int) {
	rest := t.questions[from:]
	d.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
	t.questions = t.questions[:from+kept]
}

// withMethods fills the %s of a call with nothing, and with each method.
func withMethods(call string, methods ...string) []string {
	calls := []string{fmt.Sprintf(call, "")}
	for _, method := range methods {
		calls = append(calls, fmt.Sprintf(call, fmt.Sprintf(", method=%q", method)))
	}
	return calls
}

type runner struct {
	seed     uint64
	count    int
	timeout  time.Duration
	folder   string
	out      io.Writer
	now      func() time.Time
	evaluate func(ctx context.Context, program string) (string, error)
}

// A tally counts what became of a topic.
type tally struct{ inputs, unanswered, agree, differ, unfinished, slow int }

func (r *runner) compareAll(ctx context.Context, topics []topic) (verdict error) {
	fmt.Fprintln(r.out, "seed", r.seed)
	for _, topic := range topics {
		name := fnv.New64()
		name.Write([]byte(topic.name))
		d := dice{Rand: rand.New(rand.NewPCG(r.seed, name.Sum64()))}
		trials := make([]*trial, r.count)
		for i := range trials {
			trials[i] = d.next(topic)
		}
		if err := topic.oracle(ctx, r, trials); errors.Is(err, errMissing) {
			fmt.Fprintf(r.out, "%s: %v\n", topic.name, err)
			continue
		} else if err != nil {
			return fmt.Errorf("%s: %w", topic.name, err)
		}
		var n tally
		for i, t := range trials {
			title, start := fmt.Sprintf("%s, input %d", topic.name, i+1), r.now()
			r.compare(ctx, title, t, &n)
			if t.failure == nil && t.isSlow(r.now().Sub(start)) && r.reportSlow(ctx, title, t) {
				n.slow++
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		fmt.Fprintf(r.out, "%s: %d inputs compared, %d left out by the peer; %d answers agree, %d differ, %d unfinished; %d inputs slow\n",
			topic.name, n.inputs, n.unanswered, n.agree, n.differ, n.unfinished, n.slow)
		if n.differ > 0 {
			verdict = errDiffers
		} else if n.agree == 0 {
			verdict = cmp.Or(verdict, fmt.Errorf("%s: no answer could be compared", topic.name))
		}
	}
	return verdict
}

// compare runs a program that prints each of our answers and then the peer's,
// and starts it again behind any that fails.
func (r *runner) compare(ctx context.Context, title string, t *trial, n *tally) {
	if t.failure != nil {
		n.unanswered++
		fmt.Fprintf(r.out, "# %s: left out by the peer: %.300v\n", title, t.failure)
		return
	}
	n.inputs++
	var checks []string
	for _, q := range t.questions {
		line := "print(" + string(q.form) + ")\n"
		for _, ours := range q.ours {
			checks = append(checks, fmt.Sprintf(line+line, ours, q.answer))
		}
	}
	report := func(verdict, check, details string) {
		fmt.Fprintf(r.out, "\n# %s: %s\n%s\n%s# %s\n\n", title, verdict, t.ours, check, strings.ReplaceAll(details, "\n", "\n# "))
	}
	for len(checks) > 0 && ctx.Err() == nil {
		output, err := r.evaluate(ctx, t.ours+"\n"+strings.Join(checks, ""))
		for lines := strings.Split(output, "\n"); len(lines) > 2 && len(checks) > 0; lines, checks = lines[2:], checks[1:] {
			if lines[0] == lines[1] {
				n.agree++
			} else {
				n.differ++
				report("DIFFERS", checks[0], fmt.Sprintf("gbkernel: %.2000s\nthe peer: %.2000s", lines[0], lines[1]))
			}
		}
		if len(checks) == 0 || ctx.Err() != nil {
			return
		}
		err = cmp.Or(err, errors.New("no answer was printed"))
		if errors.Is(err, errSlow) || strings.Contains(err.Error(), "LimitError") {
			n.unfinished++
			ours, _, _ := strings.Cut(checks[0], "\n")
			report("unfinished", ours+"\n", err.Error())
		} else {
			n.differ++
			report("FAILS", checks[0], err.Error())
		}
		checks = checks[1:]
	}
}
