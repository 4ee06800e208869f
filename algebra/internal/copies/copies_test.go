package copies

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/internal/work"
)

func TestAnIntegerGrowsWithoutTouchingItsNeighbours(t *testing.T) {
	v := Ints([]*big.Int{big.NewInt(-3), nil, new(big.Int), big.NewInt(5), big.NewInt(7)})
	v[0].Lsh(v[0], 64)
	v[2].SetInt64(9)
	if got := fmt.Sprint(v); got != "[-55340232221128654848 <nil> 9 5 7]" {
		t.Errorf("got %s", got)
	}
}

func TestSeparateRespectsItsContext(t *testing.T) {
	one := big.NewInt(1)
	list := slices.Repeat([][]*big.Int{slices.Repeat([]*big.Int{one}, 1000)}, 1000)
	small := work.WithMemoryLimit(t.Context(), 1<<20)
	var limit *work.LimitError
	if _, err := Separate(small, list, nil); !errors.As(err, &limit) {
		t.Errorf("a million integers in a megabyte: %v", err)
	}
	if shared, err := Separate(readonly.Promise(small), list, nil); err != nil || shared[0][0] != one {
		t.Errorf("a reader's list was copied: %v", err)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Separate(cancelled, list, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("after a cancellation: %v", err)
	}
}
