package effort

import (
	"context"
	"errors"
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
