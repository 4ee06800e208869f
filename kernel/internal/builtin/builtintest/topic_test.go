package builtintest

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// A clock is a kind of value that this file alone adds to the language.
type clock struct{ hour hour }

type hour int

// chimes count the calls of chime in a session.
type chimes struct{ count int }

var clocks = &builtin.Topic{Rank: 1000, Name: "clocks", Title: "Clocks", Intro: "Hours add modulo 12."}

func init() {
	render.Register(render.Form[clock]{Noun: "a clock", Pastes: true, Write: func(p *render.Printer, c clock) { p.Write(fmt.Sprintf("clock(%d)", c.hour)) }})
	builtin.Accept("an hour", func(c *builtin.Call, v interp.Value) (hour, error) {
		n, err := builtin.As[uint64](c, v)
		return hour(n % 12), err
	})
	builtin.AcceptAlso(func(_ *builtin.Call, c clock) (*big.Int, error) { return big.NewInt(int64(c.hour)), nil })
	builtin.ListedBy[clock]("hands(c)")
	builtin.Hints(map[string]string{"watch": "write clock(h)"})
	clocks.Synonyms([]builtin.Synonym{{Ours: "clock(h)", GAP: "ClockAt"}})
	clocks.Constant("noon", clock{})
	clocks.Operator("+", func(c clock, h hour) clock { return clock{(c.hour + h) % 12} })
	clocks.Declare(builtin.Form{
		Call: `clock(h)`, Help: `The clock at that hour.`,
		Run: func(h hour) clock { return clock{h} },
	}, builtin.Form{
		Call: `len(c)`, Help: `The hours on a dial.`,
		Run: func(clock) int { return 12 },
	}, builtin.Form{
		Call: `chime()`, Help: `Counts its own calls.`,
		Run: func(c *builtin.Call) int {
			state := builtin.State[chimes](c)
			state.count++
			return state.count
		},
	})
}

func TestOneFileAddsATopicAndAValue(t *testing.T) {
	t.Chdir(t.TempDir())
	CheckShows(t,
		[2]string{"clock(23) + 2, noon", "(clock(1), clock(0))"},
		[2]string{"len(noon), len([1])", "(12, 1)"},
		[2]string{"gcd(clock(8), 12)", "4"},
		[2]string{"chime(), chime()", "(1, 2)"},
		[2]string{"chime()", "1"},
		[2]string{`save([clock(5)], "c.gb"); load("c.gb")`, "[clock(5)]"},
		[2]string{`"The clock at that hour" in str(help("noon")) and "clocks" in str(help())`, "True"})
	CheckFails(t,
		[2]string{`clock("1")`, "expects an hour"},
		[2]string{"[h for h in noon]", "a clock | hands(c)"},
		[2]string{"watch", "write clock(h)"},
		[2]string{"ClockAt(1)", "GAP | clock(h)"})
}

func TestNothingIsRegisteredTwice(t *testing.T) {
	for what, register := range map[string]func(){
		"conversion": func() { builtin.Accept("a time", func(*builtin.Call, interp.Value) (hour, error) { return 0, nil }) },
		"stand-in":   func() { builtin.AcceptAlso(func(*builtin.Call, clock) (*big.Int, error) { return nil, nil }) },
		"constant":   func() { clocks.Constant("noon", clock{6}) },
	} {
		if work.Guard(func() error { register(); return nil }) == nil {
			t.Errorf("a second %s took the place of the first", what)
		}
	}
}
