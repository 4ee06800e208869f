package simplicial_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

func ExampleComplex_Cycles() {
	ctx := context.Background()
	c, _ := simplicial.New(ctx, []simplicial.Face{{1, 2, 5}, {1, 3}, {2, 3, 4, 5}})
	cycles, _ := c.Cycles(ctx, 1, field.QQ())
	fmt.Println(cycles)
	// Output: [{1, 2} - {1, 3} + {2, 3}]
}

func ExampleComplex_Components() {
	c, _ := simplicial.New(context.Background(), []simplicial.Face{{4, 1}, {2}, {1}, {3, 4}})
	fmt.Println(c, c.Components())
	// Output: simplicial_complex([(1, 4), (2,), (3, 4)]) [[1 3 4] [2]]
}
