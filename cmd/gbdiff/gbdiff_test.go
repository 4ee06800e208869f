package main

import (
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/gbkernel/gbkernel/kernel"
)

func evaluateHere(ctx context.Context, program string) (string, error) {
	var out strings.Builder
	err := kernel.NewSession().Evaluate(ctx, program, kernel.Output{Stdout: &out})
	return out.String(), err
}

// scripted is a topic with one input, and a peer that prints the given text.
func scripted(output string, ours ...string) topic {
	return topic{
		name: "scripted",
		draw: func(dice) *trial {
			t := &trial{ours: "ring QQ[x1, x2]\nI = <x1^2 - x2, x1 x2>"}
			t.ask(asSet, "", ours...)
			return t
		},
		oracle: func(_ context.Context, _ *runner, trials []*trial) error {
			trials[0].failure = interpreter{complaint: "? "}.read(output, trials[0])
			return nil
		},
	}
}

func TestVerdicts(t *testing.T) {
	const right, doctored = "@ {x1*x2, -x2+x1^2, x2^2}\n", "@ {x1*x2, x2+x1^2, x2^2}\n"
	for _, c := range []struct {
		name    string
		topic   topic
		verdict string
		report  []string
	}{
		{"agreement", scripted(right, "groebner(I)"), "", []string{"seed 7", "1 answers agree, 0 differ"}},
		{"doctored answer", scripted(doctored, "groebner(I)"), "differ", []string{"DIFFERS", "I = <x1^2 - x2, x1 x2>", "groebner(I)", "0 answers agree, 1 differ"}},
		{"wrong answer", scripted(right, "groebner(I)", "generators(I)"), "differ", []string{"generators(I)", "1 answers agree, 1 differ"}},
		{"error", scripted(right, "frobenius(I)", "groebner(I)"), "differ", []string{"FAILS", "1 answers agree, 1 differ"}},
		{"limit", scripted(right, "[2^(10^15)]", "groebner(I)"), "", []string{"1 answers agree, 0 differ, 1 unfinished"}},
		{"silent peer", scripted("", "groebner(I)"), "no answer could be compared", []string{"0 inputs compared, 1 left out"}},
		{"peer's error", scripted("? overflow\n"+right, "groebner(I)"), "no answer could be compared", []string{"overflow"}},
		{"missing peer", topic{"absent", tools("gbdiff-no-such-peer"), drawFan}, "", []string{"absent: skipped, as gbdiff-no-such-peer is not on PATH"}},
	} {
		var out strings.Builder
		r := runner{seed: 7, count: 1, out: &out, evaluate: evaluateHere, now: time.Now}
		err := r.compareAll(t.Context(), []topic{c.topic})
		if (err == nil) != (c.verdict == "") || err != nil && !strings.Contains(err.Error(), c.verdict) {
			t.Errorf("%s: got the verdict %v, want %q", c.name, err, c.verdict)
		}
		for _, want := range c.report {
			if !strings.Contains(out.String(), want) {
				t.Errorf("%s: the report lacks %q:\n%s", c.name, want, &out)
			}
		}
	}
}

func TestSlowInputs(t *testing.T) {
	const milli = time.Millisecond
	for _, c := range []struct {
		usual, textbook, theirs time.Duration
		slow                    bool
	}{
		{300 * milli, 0, 100 * milli, true},
		{300 * milli, 0, 200 * milli, false},
		{150 * milli, 0, milli, false},
		{milli, time.Second, milli, false},
	} {
		one := scripted("@ {x1*x2, -x2+x1^2, x2^2}\n", withMethods("groebner(I%s)", "buchberger")...)
		answer := one.oracle
		one.oracle = func(ctx context.Context, r *runner, trials []*trial) error {
			trials[0].peerTime = c.theirs
			return answer(ctx, r, trials)
		}
		var out strings.Builder
		var clock time.Time
		r := runner{count: 1, out: &out, now: func() time.Time { return clock }}
		r.evaluate = func(ctx context.Context, program string) (string, error) {
			if clock = clock.Add(c.usual); strings.Contains(program, "buchberger") {
				clock = clock.Add(c.textbook)
			}
			return evaluateHere(ctx, program)
		}
		err := r.compareAll(t.Context(), []topic{one})
		if report := out.String(); err != nil || strings.Contains(report, "SLOW") != c.slow || strings.Contains(report, "1 inputs slow") != c.slow {
			t.Errorf("%+v: got the error %v and\n%s", c, err, report)
		}
	}
}

func TestSeedFixesValidInputs(t *testing.T) {
	seen := map[string]bool{}
	for _, topic := range topics {
		if seen[topic.name] {
			t.Errorf("two topics are called %s", topic.name)
		}
		seen[topic.name] = true
		first, second := dice{Rand: rand.New(rand.NewPCG(1, 2))}, dice{Rand: rand.New(rand.NewPCG(1, 2))}
		for range 50 {
			a, b := first.next(topic), second.next(topic)
			if _, err := evaluateHere(t.Context(), a.ours); err != nil || a.ours != b.ours || len(a.questions) == 0 {
				t.Fatalf("%s: error %v, %d questions, on\n%s\nwhich the same seed gave as\n%s", topic.name, err, len(a.questions), a.ours, b.ours)
			}
		}
	}
}

func TestUnknownTopic(t *testing.T) {
	err := run(t.Context(), []string{"-topic", "fan", "gbkernel"}, io.Discard)
	if err == nil || errors.Is(err, errDiffers) || !strings.Contains(err.Error(), "fans") {
		t.Errorf("got %v, want the list of topics", err)
	}
}
