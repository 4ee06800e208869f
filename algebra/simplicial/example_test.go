package simplicial_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

func ExampleComplex_Cycles() {
	ctx := context.Background()
	c, err := simplicial.New(ctx, []simplicial.Face{{1, 2, 5}, {1, 3}, {2, 3, 4, 5}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(c.Cycles(ctx, 1, field.QQ()))
	// Output: [{1, 2} - {1, 3} + {2, 3}] <nil>
}

func ExampleComplex_Components() {
	c, err := simplicial.New(context.Background(), []simplicial.Face{{4, 1}, {2}, {1}, {3, 4}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(c, c.Components())
	// Output: simplicial_complex([(1, 4), (2,), (3, 4)]) [[1 3 4] [2]]
}
