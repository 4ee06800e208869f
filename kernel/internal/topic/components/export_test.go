package components

import "testing"

// PutOffRadicals makes every radical wait until its generators are needed.
func PutOffRadicals(t *testing.T) {
	wait := radicalWait
	radicalWait = 0
	t.Cleanup(func() { radicalWait = wait })
}
