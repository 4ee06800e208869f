package cones

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Synonyms([]builtin.Synonym{
		{Ours: "cone(generators)", Singular: "coneViaPoints", Macaulay2: "coneFromVData posHull"},
		{Ours: "cone(inequalities=A)", Singular: "coneViaInequalities", Macaulay2: "coneFromHData"},
		{Ours: "polytope(points)", Singular: "polytopeViaPoints", Macaulay2: "convexHull", Sage: "Polyhedron LatticePolytope"},
		{Ours: "lattice_points(P)", Macaulay2: "latticePoints", Sage: "integral_points", Others: "LatticePoints Deg1Elements"},
		{Ours: "count_lattice_points(P)", Sage: "integral_points_count", Others: "NumberLatticePoints"},
		{Ours: "ehrhart_polynomial(P)", Macaulay2: "ehrhart", Sage: "ehrhart_quasipolynomial", Others: "EhrhartQuasiPolynomial"},
		{Ours: "minimal_points(P)", Others: "ModuleGenerators"},
		{Ours: "normalization(S)", Singular: "normalToricRing", GAP: "NormalizationOfAffineSemigroup"},
		{Ours: "integral_closure(I)", Singular: "intclMonIdeal normalI", Macaulay2: "integralClosure"},
	})
	builtin.Hints(map[string]string{
		"polyhedron":  "write polytope(inequalities=(A, b)), or polytope(points, rays=R); it may be unbounded",
		"convex_hull": "write polytope(points)",
	})
}
