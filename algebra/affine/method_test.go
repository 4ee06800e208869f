package affine

import (
	"fmt"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func TestMethodsAgreeAndRefuseOtherTasks(t *testing.T) {
	ctx, s := t.Context(), must(Of([][]int64{{2, 0}, {1, 1}, {0, 2}}))
	for i := range int64(16) {
		m, want := lattice.NewVector(i/4, i%4), (i/4+i%4)%2 == 0
		for _, method := range []Method{Automatic, Groebner} {
			if must(s.ContainsWith(ctx, m, Options{Method: method})) != want {
				t.Errorf("%q is wrong about %v", method, m)
			}
		}
	}
	if _, err := s.ContainsWith(ctx, lattice.Zero(2), Options{Method: Nakayama}); err == nil {
		t.Error("Nakayama decided membership")
	}
	if _, err := s.IsPointedWith(ctx, Options{Method: Groebner}); err == nil {
		t.Error("Groebner decided whether s is pointed")
	}
}

func TestTheDeprecatedNamesStillTrace(t *testing.T) {
	ctx, s := t.Context(), must(Of([][]int64{{1}, {-1}}))
	var old, current []diophantine.Step
	hear := func(step diophantine.Step) { old = append(old, step) }
	trace := func(step AperyStep) { current = append(current, step.(SystemStep).Step) }
	m := lattice.NewVector(-2)
	if must(s.NakayamaTest(ctx, hear)) || must(s.IsPointedWith(ctx, AperyOptions{Method: Nakayama, Trace: trace})) {
		t.Error("Z is pointed")
	}
	if !must(s.ContainsByGroebner(ctx, m, hear)) || !must(s.ContainsWith(ctx, m, Options{Method: Groebner, Trace: trace})) {
		t.Error("Z lacks -2")
	}
	if len(old) != 4 || fmt.Sprint(old) != fmt.Sprint(current) {
		t.Errorf("the steps were %v, and are %v", old, current)
	}
}
