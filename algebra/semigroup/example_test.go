package semigroup_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

func Example() {
	ctx := context.Background()
	s, err := semigroup.Of(ctx, 6, 9, 20)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Frobenius(ctx))
	fmt.Println(s.Apery(ctx, s.Multiplicity()))
	// Output:
	// 43 <nil>
	// [0 9 20 29 40 49] <nil>
}

func ExampleNumerical_Factorizations() {
	ctx := context.Background()
	s, err := semigroup.Of(ctx, 6, 9, 20)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Factorizations(ctx, big.NewInt(60)))
	fmt.Println(s.Denumerant(ctx, big.NewInt(1e15)))
	// Output:
	// [(0, 0, 3) (1, 6, 0) (4, 4, 0) (7, 2, 0) (10, 0, 0)] <nil>
	// 462962962962964814814814815 <nil>
}

func ExampleNumerical_ContainsWith() {
	ctx := context.Background()
	s, err := semigroup.Of(ctx, 7, 8, 10)
	if err != nil {
		log.Fatal(err)
	}
	trace := func(step semigroup.Step) {
		if step.Kind == semigroup.NormalForm {
			fmt.Println(step.Polys[0], "has the normal form", step.Polys[1])
		}
	}
	fmt.Println(s.ContainsWith(ctx, big.NewInt(19), semigroup.Options{Method: semigroup.Groebner, Trace: trace}))
	// Output:
	// t^19 has the normal form t*y*z
	// false <nil>
}

func ExampleNumerical_TypeSetWith() {
	ctx := context.Background()
	s, err := semigroup.Of(ctx, 7, 8, 9, 13)
	if err != nil {
		log.Fatal(err)
	}
	trace := func(step semigroup.Step) {
		if step.Kind == semigroup.Extremal {
			fmt.Println("extremal:", step.Numbers)
		}
	}
	fmt.Println(s.TypeSetWith(ctx, big.NewInt(13), semigroup.Options{Method: semigroup.AperyOrder, Trace: trace}))
	// Output:
	// extremal: [24 32]
	// extremal: [14 18 23 25 32]
	// extremal: [24 32]
	// [32] <nil>
}

func ExampleCountByGenus() {
	var total uint64
	for i := range 4 {
		part, err := semigroup.CountByGenus(context.Background(), 22, semigroup.Shard{Index: i, Count: 4})
		if err != nil {
			log.Fatal(err)
		}
		total += part
	}
	fmt.Println(total)
	// Output: 103246
}
