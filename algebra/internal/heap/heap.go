// Package heap is the priority queue of the engines.
//
// A comparison through a function or a type parameter is never inlined, and is
// most of the cost of a generic heap. So each value comes with a machine word,
// its key, and the function is asked only about values whose keys are equal.
package heap

// An Entry is a value that waits, with its key.
type Entry[T any] struct {
	Key   int64
	Value T
}

// A Heap is a binary heap that gives out the least key first. The zero Heap is
// empty, and gives out equal keys in any order.
type Heap[T any] struct {
	// Tie, if set, reports whether a comes before b when their keys are equal.
	// An order that has no key gives 0 for every value.
	Tie func(a, b T) bool
	// Entries has the first entry at 0. It may be read, cut short, or changed in
	// any way that keeps the order. A sorted list is a heap.
	Entries []Entry[T]
}

// Len is the number of values that wait.
func (h *Heap[T]) Len() int { return len(h.Entries) }

// Top returns the first value. The heap must not be empty.
func (h *Heap[T]) Top() T { return h.Entries[0].Value }

// Clear empties the heap, and keeps its memory.
func (h *Heap[T]) Clear() { h.Entries = h.Entries[:0] }

// Push adds a value.
func (h *Heap[T]) Push(key int64, value T) {
	h.Entries = append(h.Entries, Entry[T]{})
	entries, i := h.Entries, len(h.Entries)-1
	for i > 0 {
		parent := &entries[(i-1)>>1]
		if key > parent.Key || key == parent.Key && (h.Tie == nil || !h.Tie(value, parent.Value)) {
			break
		}
		entries[i], i = *parent, (i-1)>>1
	}
	entries[i] = Entry[T]{key, value}
}

// Pop removes and returns the first value. The heap must not be empty.
func (h *Heap[T]) Pop() T {
	top, last := h.Entries[0].Value, h.Entries[len(h.Entries)-1]
	if h.Entries = h.Entries[:len(h.Entries)-1]; len(h.Entries) > 0 {
		h.ReplaceTop(last.Key, last.Value)
	}
	return top
}

// ReplaceTop is Pop and then Push, in one pass. It does not look at the old
// value, so what [Heap.Tie] knows of that may have changed already.
func (h *Heap[T]) ReplaceTop(key int64, value T) {
	entries, i := h.Entries, 0
	for child := 1; child < len(entries); child = 2*i + 1 {
		first := &entries[child]
		if child+1 < len(entries) {
			second := &entries[child+1]
			if second.Key < first.Key || second.Key == first.Key && h.Tie != nil && h.Tie(second.Value, first.Value) {
				first, child = second, child+1
			}
		}
		if first.Key > key || first.Key == key && (h.Tie == nil || !h.Tie(first.Value, value)) {
			break
		}
		entries[i], i = *first, child
	}
	entries[i] = Entry[T]{key, value}
}
