package interp

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A sample is a sequence of one of the four kinds, with its entries.
type sample struct {
	program string
	entries []string
	write   func(entries []string) string // as a part of it is shown
}

func randomSample(random *rand.Rand) sample {
	n, start, step := random.IntN(7), random.IntN(9)-4, pick(random, -3, 1, 2)
	var numbers, letters []string
	for i, letter := range []rune("aé∈𝔽bc")[:n] {
		numbers, letters = append(numbers, strconv.Itoa(start+i*step)), append(letters, strconv.Quote(string(letter)))
	}
	word := func(letters []string) string {
		return `"` + strings.ReplaceAll(strings.Join(letters, ""), `"`, "") + `"`
	}
	return pick(random, sample{list(numbers), numbers, list}, sample{tuple(numbers), numbers, tuple},
		sample{fmt.Sprintf("range(%d, %d, %d)", start, step, n), numbers, list}, sample{word(letters), letters, word})
}

// far stands in the model for an index that no machine word holds.
const far = 1000

func randomIndex(random *rand.Rand) (i int, program string) {
	if random.IntN(8) == 0 {
		sign := pick(random, -1, 1)
		return sign * far, fmt.Sprint(sign, pick(random, "*(2^63 - 1)", "*2^63", "*10^30"))
	}
	i = random.IntN(17) - 8
	return i, strconv.Itoa(i)
}

func TestIndicesCountFromBothEnds(t *testing.T) {
	random := seeded()
	for range 1000 {
		s := randomSample(random)
		i, index := randomIndex(random)
		want, n := IndexError, len(s.entries)
		if -n <= i && i < n {
			want = s.entries[(i+n)%n]
		}
		check(t, s.program+"["+index+"]", want)
		if s.program[0] == '[' {
			if want != IndexError {
				s.entries[(i+n)%n] = "99"
				want = list(s.entries)
			}
			check(t, fmt.Sprintf("L = %s; M = L; L[%s] = 90; L[%[2]s] += 9; M", s.program, index), want)
		}
	}
}

// The model walks all the entries in the step's direction, and keeps every so many between the bounds.
func TestSlicesAreThoseOfPython(t *testing.T) {
	random := seeded()
	for range 5000 {
		s := randomSample(random)
		n := len(s.entries)
		var parts [3]string
		var given [3]int
		for k := range parts {
			if parts[k] = pick(random, "", "None"); random.IntN(3) > 0 {
				given[k], parts[k] = randomIndex(random)
			}
		}
		omitted := func(k int) bool { return parts[k] == "" || parts[k] == "None" }
		program := s.program + "[" + strings.Join(parts[:], ":") + "]"
		if given[2] == 0 && !omitted(2) {
			check(t, program, ValueError)
			continue
		}
		step := cmp.Or(given[2], 1)
		direction := cmp.Compare(step, 0)
		reached := func(i, k int) bool {
			if given[k] < 0 {
				i -= n
			}
			return (i-given[k])*direction >= 0
		}
		var want []string
		walk, passed := slices.All(s.entries), 0
		if step < 0 {
			walk = slices.Backward(s.entries)
		}
		for i, entry := range walk {
			if (omitted(0) || reached(i, 0)) && (omitted(1) || !reached(i, 1)) {
				if passed++; (passed-1)%step == 0 {
					want = append(want, entry)
				}
			}
		}
		check(t, program, s.write(want))
	}
}

func TestMembershipAndLoopsSeeTheEntries(t *testing.T) {
	random := seeded()
	items := []string{"1/2", `"a"`}
	for n := -25; n <= 20; n++ { // a step past either end of every sample
		items = append(items, strconv.Itoa(n))
	}
	for range 100 {
		s := randomSample(random)
		check(t, "[v for v in "+s.program+"]", list(s.entries))
		if s.program[0] == '"' {
			continue
		}
		for _, item := range items {
			found := slices.Contains(s.entries, item)
			check(t, fmt.Sprintf("%s in %s; %[1]s not in %[2]s", item, s.program), truth(found)+"; "+truth(!found))
		}
	}
}

func TestListsJoinAndRepeatIntoNewOnes(t *testing.T) {
	random := seeded()
	for range 1000 {
		s, times := randomSample(random), random.IntN(5)-1
		if s.program[0] != '(' {
			check(t, fmt.Sprintf("s = %s; s + s[::-1]; s * %d; %[2]d * s; s", s.program, times), strings.Join([]string{
				s.write(mirrored(s.entries)), s.write(slices.Repeat(s.entries, max(times, 0))), s.write(slices.Repeat(s.entries, max(times, 0))), s.write(s.entries),
			}, "; "))
		}
	}
	check(t, "L = [1]; M = L; N = L[:]; L += [2]; L = L + [3]; L; M; N", "[1, 2, 3]; [1, 2]; [1]")
}

func mirrored(entries []string) []string {
	all := slices.Clone(entries)
	for _, entry := range slices.Backward(entries) {
		all = append(all, entry)
	}
	return all
}
