package general

import (
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/internal/choice"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `combinations(list, k)`,
		Help:    `The ways to choose k entries, as tuples, in lexicographic order of their positions.`,
		Example: `combinations([1, 2, 3], 2)`, Shows: "[(1, 2), (1, 3), (2, 3)]",
		Run: func(c *builtin.Call, s interp.Sequence, k uint64) (*interp.List, error) {
			return combinations(c, s, k, k, 1)
		},
	}, builtin.Form{
		Call:    `combinations_with_replacement(list, k)`,
		Help:    `The ways to choose k entries, of which any may be repeated.`,
		Example: `combinations_with_replacement([1, 2], 2)`, Shows: "[(1, 1), (1, 2), (2, 2)]",
		Run: func(c *builtin.Call, s interp.Sequence, k uint64) (*interp.List, error) {
			return combinations(c, s, k, k, 0)
		},
	}, builtin.Form{
		Call:    `subsets(list, k=None)`,
		Help:    `All combinations of the entries, as tuples, the shortest first; or only those of k entries.`,
		Example: `subsets([1, 2])`, Shows: "[(), (1,), (2,), (1, 2)]",
		Run: func(c *builtin.Call, s interp.Sequence, k *uint64) (*interp.List, error) {
			if k != nil {
				return combinations(c, s, *k, *k, 1)
			}
			return combinations(c, s, 0, uint64(s.Len()), 1)
		},
	}, builtin.Form{
		Call:    `permutations(list, k=None)`,
		Help:    `The arrangements of all entries, or of k of them, as tuples, in lexicographic order of their positions.`,
		Example: `permutations([1, 2, 3], 2)`, Shows: "[(1, 2), (1, 3), (2, 1), (2, 3), (3, 1), (3, 2)]",
		Run: permutations,
	}, builtin.Form{
		Call:    `cartesian_product(*lists, repeat=1)`,
		Help:    `The tuples with an entry from each list, of which the last changes fastest. repeat takes all the lists that many times.`,
		Example: `cartesian_product([0, 1], repeat=2)`, Shows: "[(0, 0), (0, 1), (1, 0), (1, 1)]",
		Run: cartesianProduct,
	})
}

// reserveTuples fails unless there is room for a list of tuples of a length.
func reserveTuples(c *builtin.Call, count, length float64) error {
	const tupleBytes, entryBytes = 40, 16
	if err := work.ReserveList(c, "a tuple", length, entryBytes); err != nil {
		return err
	}
	return work.ReserveList(c, "the list", count, tupleBytes+entryBytes*length)
}

// choose appends a tuple for the positions, and for each of those that next moves them on to.
func choose(c *builtin.Call, list *interp.List, positions []int, entry func(place, position int) interp.Value, next func() bool) error {
	for more := true; more; more = next() {
		tuple := make(interp.Tuple, len(positions))
		for place, position := range positions {
			tuple[place] = entry(place, position)
		}
		if err := c.Append(list, tuple); err != nil {
			return err
		}
		if err := c.Err(); err != nil {
			return err
		}
	}
	return nil
}

// combinations lists the choices of each size in turn, whose positions rise by at least gap.
func combinations(c *builtin.Call, s interp.Sequence, least, most uint64, gap int) (*interp.List, error) {
	list, n, count := interp.NewList(nil), s.Len(), 0.0
	if least > uint64(n) && (gap == 1 || n == 0) {
		return list, nil
	}
	for k := least; k <= most && count <= work.MaxList; k++ {
		count += choice.Count(float64(n)+float64(1-gap)*(float64(k)-1), float64(k))
	}
	err := reserveTuples(c, count, float64(least+most)/2)
	for k := int(least); k <= int(most) && err == nil; k++ {
		positions := make([]int, k)
		for i := range positions {
			positions[i] = i * gap
		}
		err = choose(c, list, positions, func(_, i int) interp.Value { return s.At(i) }, func() bool {
			i := k - 1
			for i >= 0 && positions[i] == n-1-(k-1-i)*gap {
				i--
			}
			if i < 0 {
				return false
			}
			for positions[i]++; i+1 < k; i++ {
				positions[i+1] = positions[i] + gap
			}
			return true
		})
	}
	return list, err
}

func permutations(c *builtin.Call, s interp.Sequence, length *uint64) (*interp.List, error) {
	list, n, k := interp.NewList(nil), s.Len(), s.Len()
	if length != nil {
		if k = int(*length); k > n {
			return list, nil
		}
	}
	count := 1.0
	for i := 0; i < k && count <= work.MaxList; i++ {
		count *= float64(n - i)
	}
	if err := reserveTuples(c, count, float64(k)); err != nil || k == 0 {
		return interp.NewList([]interp.Value{interp.Tuple{}}), err
	}
	order := make([]int, n) // the chosen positions, and then the others, ascending
	for i := range order {
		order[i] = i
	}
	return list, choose(c, list, order[:k], func(_, i int) interp.Value { return s.At(i) }, func() bool {
		for i := k - 1; i >= 0; i-- {
			rest := order[i+1:]
			if j, _ := slices.BinarySearch(rest, order[i]); j < len(rest) {
				order[i], rest[j] = rest[j], order[i]
				return true
			}
			largest := order[i]
			copy(order[i:], rest)
			order[n-1] = largest
		}
		return false
	})
}

func cartesianProduct(c *builtin.Call, lists []interp.Sequence, repeat uint64) (*interp.List, error) {
	list, count := interp.NewList(nil), 1.0
	for _, s := range lists {
		if s.Len() == 0 && repeat > 0 {
			return list, nil
		}
		count *= math.Pow(float64(s.Len()), float64(repeat))
	}
	if err := reserveTuples(c, count, float64(len(lists))*float64(repeat)); err != nil {
		return nil, err
	}
	positions := make([]int, len(lists)*int(repeat))
	return list, choose(c, list, positions, func(place, i int) interp.Value { return lists[place%len(lists)].At(i) }, func() bool {
		for place := len(positions) - 1; place >= 0; place-- {
			if positions[place]++; positions[place] < lists[place%len(lists)].Len() {
				return true
			}
			positions[place] = 0
		}
		return false
	})
}
