// A program that uses the library from outside its module.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func main() {
	r, err := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Grlex())
	if err != nil {
		log.Fatal(err)
	}
	ideal, err := groebner.NewIdeal(r, r.MustParse("x^3 - 2*x*y"), r.MustParse("x^2*y - 2*y^2 + x"))
	if err != nil {
		log.Fatal(err)
	}
	basis, err := ideal.Basis(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(basis)
}
