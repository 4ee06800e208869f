package general_test

import (
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestDoubtReachesDictionariesAndSets(t *testing.T) {
	const setup = "n = [mark_unproved(), 1][1]\nd, A, other = {0: []}, {0}, {0: 0}\nholder = [d, A]\n"
	for _, change := range []string{"d[1] = n", "d[0].append(n)", "del d[n - 1]", "d.setdefault(n, 0)", "d |= {n: 1}", "A.add(n)", "A.discard(n - 1)", "for i in [0]: d[i + n] = 0"} {
		builtintest.CheckShows(t, [2]string{setup + change + ";\nis_proved(holder), is_proved(other)", "(False, True)"})
	}
}
