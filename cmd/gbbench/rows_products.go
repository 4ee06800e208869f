package main

func init() {
	register("product", "58905", 0.5, product("f·(f + 1) for f = (1 + x + y + z + t)^16", "x, y, z, t", "(1 + x + y + z + t)^16", "f + 1"))
	register("product-sparse", "591235", 1, product("a sparse product in five variables", "x, y, z, t, u",
		"(1 + x + y + 2*z^2 + 3*t^3 + 5*u^5)^8", "(1 + u + t + 2*z^2 + 3*y^3 + 5*x^5)^8"))
}

// product compares the numbers of terms, since writing them would take longer than finding them.
func product(title, variables, f, g string) workload {
	read := each("\n", vector)
	return workload{
		title: title + ", terms", rival: "Singular", summary: itself,
		ours:   gbkernel(read, "ring QQ[%s]\nf = %s\nlen(terms(f*(%s)))", variables, f, g),
		theirs: singular(read, "ring R = 0, (%s), dp;\npoly f = %s;\nsize(f*(%s));", variables, f, g),
	}
}
