package interp

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func bareThread(ctx context.Context) *Thread {
	return &Thread{Context: ctx, Library: bare{}, Globals: &Globals{}}
}

// someKey returns one of a few hundred keys, and the text that equal keys share.
func someKey(n int) (Value, string) {
	keys := []Value{
		Int(n), Int(int64(n) << 40), Rat(big.NewRat(int64(2*n+1), 2)), strconv.Itoa(n), Tuple{Int(n), "a"}, NewList([]Value{Int(n), "a"}),
	}
	key := keys[n%len(keys)]
	return key, text(key)
}

func TestADictionaryKeepsItsKeysInOrder(t *testing.T) {
	random, thread := seeded(), bareThread(t.Context())
	var d Dict
	var order []string
	model := map[string]int{}
	for step := range 20_000 {
		key, name := someKey(random.IntN(1 + step/40))
		old, had := model[name]
		got, err := d.Get(thread, key)
		if err != nil || had != (got != nil) || had && text(got) != strconv.Itoa(old) {
			t.Fatalf("step %d: %s has %v (error %v), want %d (%v)", step, name, got, err, old, had)
		}
		if random.IntN(3) == 0 {
			_, err = d.Delete(thread, key)
			delete(model, name)
			order = slices.DeleteFunc(order, func(other string) bool { return other == name })
		} else {
			err = d.Set(thread, key, Int(step))
			if model[name] = step; !had {
				order = append(order, name)
			}
		}
		if err != nil || d.Len() != len(model) {
			t.Fatalf("step %d: %d keys (error %v), want %d", step, d.Len(), err, len(model))
		}
	}
	var got []string
	for key := range d.All() {
		got = append(got, text(key))
	}
	if !slices.Equal(got, order) {
		t.Errorf("got %v\nwant %v", got, order)
	}
}

func TestASetAscendsWheneverItIsRead(t *testing.T) {
	random, thread := seeded(), bareThread(t.Context())
	for _, scale := range []int64{1, 1 << 40} { // small integers are sorted in a way of their own
		s, model := NewList(nil), map[int64]bool{}
		for step := range 5000 {
			n := (random.Int64N(300) - 100) * scale
			found, err := thread.contains(s, Int(n))
			if err != nil || found != model[n] {
				t.Fatalf("step %d: %d in the set is %v (error %v)", step, n, found, err)
			}
			switch random.IntN(20) {
			case 0:
				if got, want := text(s), strings.ReplaceAll(fmt.Sprint(slices.Sorted(maps.Keys(model))), " ", ", "); got != want {
					t.Fatalf("step %d: got %s\nwant %s", step, got, want)
				}
			case 1, 2:
				_, err = thread.Discard(s, Int(n))
				delete(model, n)
			default:
				err, model[n] = thread.Add(s, Int(n)), true
			}
			if err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestStringsThatShareTheirStartStayApart(t *testing.T) {
	random, thread := seeded(), bareThread(t.Context())
	got, want := []string{strings.Repeat("a", longText-3)}, [][]byte{[]byte(strings.Repeat("a", longText-3))}
	for step := range 2000 {
		i, more := len(got)-1-random.IntN(min(len(got), 2*mostGrowing)), pick(random, "", "b", "cé")+strconv.Itoa(step%3)
		s, err := thread.Concatenate(got[i], more)
		got, want = append(got, s), append(want, slices.Concat(want[i], []byte(more)))
		if entries, _ := thread.sequence(s); err != nil || entries.Len() != len([]rune(s)) {
			t.Fatalf("step %d: %d letters (error %v), want %d", step, entries.Len(), err, len([]rune(s)))
		}
	}
	for i := range got {
		if got[i] != string(want[i]) {
			t.Fatalf("string %d has changed", i)
		}
	}
}

// In a function, formulas run on machine integers where they can. At the top level they never do.
func TestFormulasAgreeAcrossTheSizesOfIntegers(t *testing.T) {
	random := seeded()
	edges := []int64{0, 1, 2, 7, -leastSmall, smallCount + leastSmall, 1 << 31, 1 << 32, 3037000500, 1 << 62, math.MaxInt64 - 1}
	var formula func(depth int) string
	formula = func(depth int) string {
		switch {
		case depth == 0:
			return pick(random, "a", "b", "c", "1", "3")
		case random.IntN(8) == 0:
			return "(-" + formula(depth-1) + "^" + pick(random, "0", "2", "3") + ")"
		}
		return "(" + formula(depth-1) + pick(random, " + ", " - ", "*", "/", " // ", " % ") + formula(random.IntN(depth)) + ")"
	}
	for range 4000 {
		var values [3]string
		for i := range values {
			values[i] = strconv.FormatInt((pick(random, edges...)+random.Int64N(3)-1)*pick[int64](random, 1, -1), 10)
		}
		e, all := formula(1+random.IntN(3)), strings.Join(values[:], ", ")
		if random.IntN(4) == 0 {
			e += pick(random, " < ", " <= ", " == ", " != ", " > ", " >= ") + formula(1)
		}
		check(t, "(lambda a, b, c: "+e+")("+all+")", run(t.Context(), "a, b, c = "+all+"; "+e))
	}
}

func TestMachineArithmeticIsThatOfLongIntegers(t *testing.T) {
	edges := []int64{0, 1, 2, 3, 62, 63, 64, 1<<31 - 1, 1 << 32, 3037000499, 3037000500, 1 << 62, math.MaxInt64}
	for _, m := range slices.Clone(edges) {
		edges = append(edges, -m)
	}
	for _, op := range []string{"+", "-", "*", "/", "//", "%", "^"} {
		for _, m := range edges {
			for _, n := range edges {
				got := quickly(operatorOf(op), Int(m), Int(n))
				if got == nil {
					continue
				}
				if want, err := arithmetic(t.Context(), op, Int(m), Int(n)); err != nil || text(got) != text(want) {
					t.Errorf("%d %s %d gave %v, want %v (error %v)", m, op, n, got, want, err)
				}
			}
		}
	}
}

func TestSmallIntegersTakeNoMemory(t *testing.T) {
	var v Value
	if allocations := testing.AllocsPerRun(10, func() { v = Int(len(t.Name()) + 10_000_000) }); allocations != 0 {
		t.Errorf("%v took %v allocations", v, allocations)
	}
}
