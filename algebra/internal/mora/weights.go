package mora

import (
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
)

// weighted is the entrant that measures écarts by weights fitted to the
// problem. Any positive weights give a basis, and those under which the
// generators are nearly homogeneous often give it a thousand times sooner.
func (p problem) weighted(share int64, way method) entrant {
	return enter(share, func(m *meter) (*result, error) {
		weights := p.ecartWeights(m, way)
		if slices.Equal(weights, newGrading(p.ring).weights) {
			return nil, effort.ErrRetired // that is another entrant
		}
		return p.run(m, plan{method: way, limit: unlimited, ecartWeights: weights})
	})
}

// ecartWeights changes one weight at a time while the cost falls. The two
// methods stress the écart differently, so that they seldom fail together.
func (p problem) ecartWeights(m *meter, way method) []int64 {
	const (
		start, heaviest = 4, 12 // a weight can fall to a quarter or triple; finer ones only scatter the degrees
		moraStress      = 3.0   // Mora's algorithm gets stuck on écarts, where Lazard's pays for degrees
		margin          = 1e-6  // keeps rounding from deciding between equal costs
	)
	stress := moraStress
	if way == lazard {
		stress = 1
	}
	weights := slices.Repeat([]int64{start}, p.ring.NumVars())
	least := p.weightCost(m, weights, stress)
	for improved := true; improved; {
		improved = false
		for v := 0; v < len(weights) && m.err == nil; v++ {
			best := weights[v]
			for weights[v] = 1; weights[v] <= heaviest; weights[v]++ {
				if cost := p.weightCost(m, weights, stress); cost < least-margin {
					least, best, improved = cost, weights[v], true
				}
			}
			weights[v] = best
		}
	}
	if slices.Min(weights) == slices.Max(weights) {
		return slices.Repeat([]int64{1}, len(weights))
	}
	return weights
}

// weightCost is the logarithm of the weighted Bézout number, with a penalty
// for the ratio of each generator's degree to that of its leading monomial.
func (p problem) weightCost(m *meter, weights []int64, stress float64) (cost float64) {
	mean := 0.0
	for _, w := range weights {
		mean += math.Log(float64(w)) / float64(len(weights))
	}
	for _, f := range slices.Concat(p.seeds, p.generators) {
		if !m.spend(rowCost+f.Len()*len(weights)) || f.IsZero() {
			continue
		}
		degree, lead := int64(1), max(1, dot(weights, f.LeadingMonomial()))
		for _, monomial := range f.Terms() {
			degree = max(degree, dot(weights, monomial))
		}
		cost += math.Log(float64(degree)) - mean + stress*math.Log(float64(degree)/float64(lead))
	}
	return cost
}
