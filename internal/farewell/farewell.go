// Package farewell knows the words that leave a prompt.
package farewell

import "github.com/gbkernel/gbkernel/internal/lazy"

var pattern = lazy.Regexp(`^(exit|quit)(\(\))?;?\s*$`)

// Is reports whether code asks to leave. A name that the program bound is its own.
func Is(code string, bound func(name string) bool) bool {
	match := pattern().FindStringSubmatch(code)
	return match != nil && !bound(match[1])
}
