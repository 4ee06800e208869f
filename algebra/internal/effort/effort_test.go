package effort

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/internal/work"
)

func TestRace(t *testing.T) {
	running := 0
	entrant := func(name string, turns int, handicap int64, failure error) Entrant[string] {
		return Entrant[string]{func(ctx context.Context) (string, error) {
			running++
			defer func() { running-- }()
			for range turns {
				if err := Of(ctx)(turn); err != nil {
					return "", err
				}
			}
			return name, failure
		}, func(units int64) int64 { return handicap * units }}
	}
	limit, fault := work.Limit("it", "1"), errors.New("fault")
	for i, c := range []struct {
		a, b Entrant[string]
		want string
		err  error
	}{
		{entrant("a", 50, 1, nil), entrant("b", 20, 1, nil), "b", nil},
		{entrant("a", 50, 1, nil), entrant("b", 20, 4, nil), "a", nil},
		{entrant("a", 1, 1, limit), entrant("b", 20, 1, nil), "b", nil},
		{entrant("a", 1, 1, limit), entrant("b", 20, 1, limit), "b", limit},
		{entrant("a", 1, 1, fault), entrant("b", 20, 1, nil), "a", fault},
		{entrant("a", 900, 1, nil), entrant("b", 900, 1, nil), "", ErrSpent},
	} {
		got, err := Race(Within(t.Context(), 100*turn), c.a, c.b)
		if got != c.want || !errors.Is(err, c.err) || running != 0 {
			t.Errorf("race %d: got %q, %v, with %d still running", i, got, err, running)
		}
	}
}

// steps is an entrant that works in equal steps, and then gives its number.
func steps(number, count int, size int64, handicap func(int64) int64, failure error) Entrant[int] {
	return Entrant[int]{func(ctx context.Context) (int, error) {
		for range count {
			if err := Of(ctx)(size); err != nil {
				return 0, err
			}
		}
		return number, failure
	}, handicap}
}

// One entrant needs at most half the time of any other, by its own clock. It must
// win under both schedules, and the losers must have done about their shares.
func TestEarliestClockWins(t *testing.T) {
	const size = 10_000
	random := rand.New(rand.NewPCG(7, 7))
	for round := range 100 {
		n, time := 1+random.IntN(5), 100+random.IntN(200)
		winner, fair := random.IntN(n), int64(0)
		var entrants []Entrant[int]
		for i := range n {
			share, headStart := 1+random.IntN(6), random.IntN(2)*1000
			count, failure := headStart+share*time, error(nil)
			switch {
			case i == winner:
			case random.IntN(3) == 0:
				count, failure = count/2, []error{ErrRetired, work.Limit("it", "1")}[i%2]
			default:
				count += share * time
			}
			fair += size * int64(min(count, headStart+share*time))
			entrants = append(entrants, steps(i, count, size, Share(int64(share), size*int64(headStart)), failure))
		}
		for _, race := range []func(context.Context, ...Entrant[int]) (int, error){Race[int], ParallelRace[int]} {
			var total int64
			got, err := race(Count(t.Context(), &total), entrants...)
			if got != winner || err != nil || total < fair*3/4 || total > fair*3/2 {
				t.Fatalf("round %d: %d won (%v) after %d units, want %d after about %d", round, got, err, total, winner, fair)
			}
		}
	}
}

func TestParallelRaceFails(t *testing.T) {
	even, limit, fault := Share(1, 0), work.Limit("it", "1"), errors.New("fault")
	endless := steps(0, math.MaxInt, turn, even, nil)
	nested := Entrant[int]{func(ctx context.Context) (int, error) { return ParallelRace(ctx, endless, endless) }, even}
	for i, c := range []struct {
		entrants []Entrant[int]
		want     error
	}{
		{nil, ErrRetired},
		{[]Entrant[int]{steps(0, 1, turn, even, limit), steps(1, 9, turn, even, ErrRetired)}, limit},
		{[]Entrant[int]{endless, steps(1, 9, turn, even, fault)}, fault},
		{[]Entrant[int]{endless, nested}, ErrSpent},
		{[]Entrant[int]{nested, steps(1, 9, turn, even, nil)}, nil},
	} {
		if _, err := ParallelRace(Within(t.Context(), 1000*turn), c.entrants...); !errors.Is(err, c.want) {
			t.Errorf("race %d: got %v, want %v", i, err, c.want)
		}
	}
}
