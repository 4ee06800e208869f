package work

import (
	"runtime"
	"sync"
	"weak"
)

// Attached keeps a [Cache] for each value of another package, and each key, for
// as long as that value lives. What is cached must not refer to the value.
type Attached[Owner any, Key comparable, T any] struct{ caches sync.Map }

// To returns the cache of an owner under a key.
func (a *Attached[Owner, Key, T]) To(owner *Owner, key Key) *Cache[T] {
	type id struct {
		owner weak.Pointer[Owner]
		key   Key
	}
	name := id{weak.Make(owner), key}
	entry, loaded := a.caches.LoadOrStore(name, new(Cache[T]))
	if !loaded {
		runtime.AddCleanup(owner, func(name id) { a.caches.Delete(name) }, name)
	}
	return entry.(*Cache[T])
}
