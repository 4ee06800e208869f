package figure

import (
	"math"
	"math/rand/v2"
	"slices"
)

// linkLayout places a small graph so that distances on the page follow those along
// edges. It takes the best of several runs of stress majorization.
func linkLayout(n int, edges [][2]int) []Point {
	distances := linkDistances(n, edges)
	random := rand.New(rand.NewPCG(1, 1))
	var best []Point
	least := math.Inf(1)
	for range 2 + 200/n {
		places := make([]Point, n)
		for i := range places {
			places[i] = Point{random.Float64(), random.Float64()}
		}
		var stress float64
		for range 150 {
			stress = linkRelax(places, distances)
		}
		// The margin keeps rounding from choosing between mirror images.
		if stress < least-1e-3 {
			best, least = places, stress
		}
	}
	centre, radius := fanAround(slices.Clone(best)), 0.0
	for _, p := range best {
		radius = max(radius, p.Sub(centre).Len())
	}
	for i, p := range best {
		best[i] = p.Sub(centre).Scale((130 + 4*float64(n)) / radius)
	}
	return best
}

// linkRelax moves each node to where the others want it, and returns the stress.
func linkRelax(places []Point, distances [][]float64) (stress float64) {
	for i, row := range distances {
		var sum Point
		var total float64
		for j, d := range row {
			if i != j {
				apart, weight := places[i].Sub(places[j]), 1/(d*d)
				sum, total = sum.Add(places[j].Add(apart.Unit().Scale(d)).Scale(weight)), total+weight
				stress += weight * (apart.Len() - d) * (apart.Len() - d)
			}
		}
		places[i] = sum.Scale(1 / total)
	}
	return stress
}

// linkDistances is Floyd and Warshall's algorithm, with separate parts a little
// apart.
func linkDistances(n int, edges [][2]int) [][]float64 {
	d := make([][]float64, n)
	for i := range d {
		d[i] = slices.Repeat([]float64{2 + math.Sqrt(float64(n))}, n)
		d[i][i] = 0
	}
	for _, e := range edges {
		d[e[0]][e[1]], d[e[1]][e[0]] = 1, 1
	}
	for k := range n {
		for i := range n {
			for j := range n {
				d[i][j] = min(d[i][j], d[i][k]+d[k][j])
			}
		}
	}
	return d
}
