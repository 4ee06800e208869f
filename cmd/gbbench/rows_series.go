package main

import "fmt"

func init() {
	const singularity = "x^3*y^3 + x^5*y^2 + 2*x^2*y^5 + x^2*y^2*z^3 + x*y^7 + z^9 + y^13 + x^25"
	register("tjurina", "371", 1, tjurina(singularity, smallPrime))
	register("tjurina-qq", "371", 3, alone("the same Tjurina number over QQ", "ring QQ[[x, y, z]]\ntjurina_number("+singularity+")"))
}

func tjurina(f string, p int64) workload {
	read := each("\n", vector)
	return workload{
		title: fmt.Sprintf("Tjurina number of `%s` mod %d", f, p), rival: "Singular `std`, order `ds`", summary: itself,
		ours:   gbkernel(read, "ring GF(%d)[[x, y, z]]\ntjurina_number(%s)", p, f),
		theirs: singular(read, "ring R = %d, (x, y, z), ds;\npoly f = %s;\nvdim(std(jacob(f) + f));", p, f),
	}
}
