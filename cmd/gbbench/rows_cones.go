package main

import "fmt"

func init() {
	register("cone-30-6", "19497 vectors", 1, coneBasis(30, 6, 5))
	register("cone-18-9", "4310 vectors", 1, coneBasis(18, 9, 1))
	register("ehrhart", "7 coefficients", 1, ehrhart(40, 7, 4))
}

// randomRays returns k vectors of length d with entries up to m in size, from Lehmer's generator.
// The first entry of each is positive, so their cone is pointed.
func randomRays(k, d, m int) matrix {
	rays, state := make(matrix, k), int64(1)
	for i := range rays {
		for range d {
			state = 48271 * state % (1<<31 - 1)
			rays[i] = append(rays[i], int(state)%(2*m+1)-m)
		}
		rays[i][0] = 1 + max(rays[i][0], -rays[i][0])
	}
	return rays
}

func coneBasis(k, d, m int) workload {
	rays := randomRays(k, d, m)
	return workload{
		title: fmt.Sprintf("Hilbert basis, cone on %d random rays in dimension %d", k, d), rival: "Normaliz `-N`", summary: count("vectors"),
		ours:   gbkernel(each("\n", vector), "for v in hilbert_basis(cone(%s)): print(v)", rays.list()),
		theirs: normaliz("-N", "amb_space %d\ncone %d\n%s", d, k, rays.rows()),
	}
}

// ehrhart compares the h*-vectors of a lattice polytope, whose entries here are distinct.
func ehrhart(k, d, m int) workload {
	points := randomRays(k, d, m)
	for i := range points {
		points[i] = points[i][1:]
	}
	theirs := normaliz("-q", "amb_space %d\npolytope %d\n%s", d, k, points.rows())
	theirs.read = within(`Hilbert series:\n(.*)`, each(" ", vector))
	return workload{
		title: fmt.Sprintf("Ehrhart series, polytope on %d random points in dimension %d", k, d-1), rival: "Normaliz `-q`", summary: count("coefficients"),
		ours:   gbkernel(each("\n", vector), "for h in numerator(ehrhart_series(polytope(%s))): print(h)", points.list()),
		theirs: theirs,
	}
}
