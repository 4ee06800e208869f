package figure

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
)

// A layering is a graph drawn in rows after Sugiyama, Tagawa and Toda. An edge
// that spans several rows gets a bend vertex in each row between, so that every
// link joins neighbouring rows.
type layering struct {
	rows  [][]int
	row   []int
	width []float64 // 0 for a bend
	x     []float64
	place []int       // the index within the row
	links [2][][]link // down and up from each vertex
	paths [][]int     // the vertices along each cover
}

type link struct{ to, kind int }

func newLayering(rank []int, widths []float64, covers []Cover) *layering {
	g := &layering{rows: make([][]int, slices.Max(rank)+1)}
	add := func(row int, width float64) int {
		v := len(g.row)
		g.row, g.width, g.place = append(g.row, row), append(g.width, width), append(g.place, len(g.rows[row]))
		g.links[0], g.links[1] = append(g.links[0], nil), append(g.links[1], nil)
		g.rows[row] = append(g.rows[row], v)
		return v
	}
	for v, row := range rank {
		add(row, widths[v])
	}
	for _, c := range covers {
		path := []int{c.Lower}
		for row := rank[c.Lower] + 1; row < rank[c.Upper]; row++ {
			path = append(path, add(row, 0))
		}
		path = append(path, c.Upper)
		for i, v := range path[1:] {
			g.links[0][v] = append(g.links[0][v], link{path[i], c.Kind})
			g.links[1][path[i]] = append(g.links[1][path[i]], link{v, c.Kind})
		}
		g.paths = append(g.paths, path)
	}
	g.x = make([]float64, len(g.row))
	return g
}

// crossingsOf counts the crossings between links of u and of v, on one side, if u stands left of v.
func (g *layering) crossingsOf(u, v, side int) int {
	n := 0
	for _, a := range g.links[side][u] {
		for _, b := range g.links[side][v] {
			if g.place[a.to] > g.place[b.to] {
				n++
			}
		}
	}
	return n
}

func (g *layering) crossings() int {
	n := 0
	for _, row := range g.rows {
		for i, v := range row {
			for _, u := range row[:i] {
				n += g.crossingsOf(u, v, 0)
			}
		}
	}
	return n
}

// sortRow orders a row by the provisional positions in g.x.
func (g *layering) sortRow(row []int) {
	slices.SortStableFunc(row, func(u, v int) int { return cmp.Compare(g.x[u], g.x[v]) })
	for i, v := range row {
		g.place[v] = i
	}
}

// project orders the rows as if all links of one kind were parallel, with the
// given slants. For a piece of a lattice this is close to the best order.
func (g *layering) project(slant []int) {
	for _, row := range g.rows {
		for _, v := range row {
			g.x[v] = 0
			for _, l := range g.links[0][v] {
				g.x[v] += g.x[l.to] + float64(slant[l.kind])
			}
			g.x[v] /= float64(max(1, len(g.links[0][v])))
		}
		g.sortRow(row)
	}
}

// sweep moves each vertex to the barycentre of its neighbours on one side, and
// then exchanges neighbours in a row while that saves crossings.
func (g *layering) sweep(side int) {
	for r := 1; r < len(g.rows); r++ {
		here, there := r, r-1
		if side == 1 {
			here, there = len(g.rows)-1-r, len(g.rows)-r
		}
		for i, v := range g.rows[here] {
			sum := 0
			for _, l := range g.links[side][v] {
				sum += g.place[l.to]
			}
			if n := len(g.links[side][v]); n > 0 {
				g.x[v] = (float64(sum)/float64(n) + 0.5) / float64(len(g.rows[there]))
			} else {
				g.x[v] = (float64(i) + 0.5) / float64(len(g.rows[here]))
			}
		}
		g.sortRow(g.rows[here])
	}
	g.exchange()
}

func (g *layering) exchange() {
	for improved := true; improved; {
		improved = false
		for _, row := range g.rows {
			for i := 1; i < len(row); i++ {
				u, v := row[i-1], row[i]
				if g.crossingsOf(v, u, 0)+g.crossingsOf(v, u, 1) < g.crossingsOf(u, v, 0)+g.crossingsOf(u, v, 1) {
					row[i-1], row[i], g.place[v], g.place[u] = v, u, i-1, i
					improved = true
				}
			}
		}
	}
}

// untangle keeps the order with the fewest crossings among several seeded starts.
func (g *layering) untangle(ctx context.Context, kinds int) error {
	random := rand.New(rand.NewPCG(1, 1))
	slant := make([]int, kinds)
	for i := range slant {
		slant[i] = i
	}
	best, fewest := slices.Clone(g.place), -1
	for start := 0; start < min(40, 2+4000/len(g.row)) && fewest != 0; start++ {
		g.project(slant)
		g.exchange()
		for pass := range 7 {
			if err := ctx.Err(); err != nil {
				return err
			}
			if n := g.crossings(); fewest < 0 || n < fewest {
				best, fewest = slices.Clone(g.place), n
			}
			g.sweep(1 - pass%2)
		}
		random.Shuffle(kinds, func(i, j int) { slant[i], slant[j] = slant[j], slant[i] })
	}
	for v, place := range best {
		g.place[v], g.rows[g.row[v]][place] = place, v
	}
	return nil
}

// spread chooses the x coordinates by least squares. Each link would like to be
// nearly parallel to the others of its kind, which shows the lattice in a poset.
func (g *layering) spread(kinds int) {
	clear(g.x)
	slant := make([]float64, kinds)
	for pass := range 200 {
		for r := range g.rows {
			if pass%2 == 1 {
				r = len(g.rows) - 1 - r
			}
			g.settle(g.rows[r], slant)
		}
		sum, count := make([]float64, kinds), make([]float64, kinds)
		for v, links := range g.links[0] {
			for _, l := range links {
				sum[l.kind] += g.x[v] - g.x[l.to]
				count[l.kind]++
			}
		}
		for k := range slant {
			slant[k] = 0.8 * sum[k] / max(1, count[k])
		}
	}
}

// settle moves a row as near to where its links pull it as order and spacing
// allow, by pooling adjacent violators.
func (g *layering) settle(row []int, slant []float64) {
	type pool struct {
		first       int
		sum, weight float64
	}
	var pools []pool
	offset := make([]float64, len(row))
	for i, v := range row {
		if i > 0 {
			gap := 16.0
			if u := row[i-1]; g.width[u] > 0 && g.width[v] > 0 {
				gap = max(14, 44-2*float64(len(row)))
			}
			offset[i] = offset[i-1] + (g.width[row[i-1]]+g.width[v])/2 + gap
		}
		p := pool{i, -1e-3 * offset[i], 1e-3}
		for side, sign := range [2]float64{1, -1} {
			for _, l := range g.links[side][v] {
				p.sum += g.x[l.to] + sign*slant[l.kind] - offset[i]
				p.weight++
			}
		}
		for len(pools) > 0 {
			q := pools[len(pools)-1]
			if q.sum/q.weight <= p.sum/p.weight {
				break
			}
			p, pools = pool{q.first, p.sum + q.sum, p.weight + q.weight}, pools[:len(pools)-1]
		}
		pools = append(pools, p)
	}
	for _, p := range pools {
		for i := p.first; i < len(row); i++ {
			g.x[row[i]] = p.sum/p.weight + offset[i]
		}
	}
}
