package work

import "testing"

func TestAttachedKeepsOwnersAndKeysApart(t *testing.T) {
	var attached Attached[[4]int, string, int]
	a, b := new([4]int), new([4]int)
	attached.To(a, "x").Set(7)
	if n, ok := attached.To(a, "x").Peek(t.Context()); !ok || n != 7 {
		t.Errorf("got %d, %v; want 7", n, ok)
	}
	for _, cache := range []*Cache[int]{attached.To(a, "y"), attached.To(b, "x")} {
		if _, ok := cache.Peek(t.Context()); ok {
			t.Error("a value was found under another owner or key")
		}
	}
}
