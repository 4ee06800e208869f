// Apidiff cannot see through an alias of an internal type. This program uses all that
// the release offered of each such type, and must print the same with both trees.
package main

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/groebner"
)

func main() {
	levels := [...]groebner.Proof{groebner.ProveIfSmall: 0, groebner.AlwaysProve: 1, groebner.NeverProve: 2}
	for i, level := range levels {
		options := groebner.Options{Proof: level}
		fmt.Println(i, int(options.Proof))
	}

	limit := algebra.LimitError{What: "a list", Limit: "7 entries"}
	var err error = &limit
	fmt.Println(err, limit == algebra.LimitError{})
}
