package polled

import (
	"context"
	"errors"
	"testing"
)

func TestAChildHearsOfACancellationDuringItsPause(t *testing.T) {
	root, cancel := context.WithCancel(t.Context())
	defer cancel()
	child, stop := context.WithCancel(WithPause(root, cancel))
	defer stop()
	if err := child.Err(); err != nil {
		t.Fatalf("a plain child polled its parent, so Child is not needed: %v", err)
	}
	if err := Child(child).Err(); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestChildCostsNothingWithoutAPause(t *testing.T) {
	if ctx := t.Context(); Child(ctx) != ctx {
		t.Error("the context was wrapped")
	}
}
