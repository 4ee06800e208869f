package diophantine_test

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
)

func ExampleHilbertBasis() {
	s := diophantine.NewSystem([][]int64{{-1, 0, 3, -3}, {-2, 0, -1, 0}, {0, 2, 2, 1}}).Modulo(0, 3, 3)
	fmt.Println(diophantine.HilbertBasis(context.Background(), s, diophantine.Options{}))
	// Output: [(0, 0, 3, 3) (0, 3, 0, 0) (3, 2, 3, 2) (6, 1, 3, 1) (9, 0, 3, 0)] <nil>
}

func ExampleMinimalSolutions() {
	s := diophantine.NewSystem([][]int64{{3, 5}}, 1).Modulo(7) // 3x + 5y ≡ 1
	fmt.Println(diophantine.MinimalSolutions(context.Background(), s, diophantine.Options{Method: diophantine.Dickson}))
	// Output: [(0, 3) (1, 1) (5, 0)] <nil>
}

func ExampleMinimize() {
	one := big.NewRat(1, 1)
	coins := diophantine.NewSystem([][]int64{{1, 5, 10, 25}}, 117)
	fmt.Println(diophantine.Minimize(context.Background(), []*big.Rat{one, one, one, one}, coins))
	// Output: (2, 1, 1, 4) <nil>
}
