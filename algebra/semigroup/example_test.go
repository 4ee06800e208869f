package semigroup_test

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

func Example() {
	ctx := context.Background()
	s, _ := semigroup.New(ctx, lattice.NewVector(10, 7, 8, 15))
	frobenius, _ := s.Frobenius(ctx)
	apery, _ := s.Apery(ctx, s.Multiplicity())
	fmt.Println(s, frobenius, apery)
	// Output: semigroup(7, 8, 10) 19 [0 8 10 16 18 20 26]
}

func ExampleNumerical_Factorizations() {
	ctx := context.Background()
	s, _ := semigroup.New(ctx, lattice.NewVector(6, 9, 20))
	all, _ := s.Factorizations(ctx, big.NewInt(60))
	count, _ := s.Denumerant(ctx, big.NewInt(1e15))
	fmt.Println(all)
	fmt.Println(count)
	// Output:
	// [(0, 0, 3) (1, 6, 0) (4, 4, 0) (7, 2, 0) (10, 0, 0)]
	// 462962962962964814814814815
}

func ExampleNumerical_ContainsWith() {
	ctx := context.Background()
	s, _ := semigroup.New(ctx, lattice.NewVector(7, 8, 10))
	in, _ := s.ContainsWith(ctx, big.NewInt(19), semigroup.Options{
		Method: semigroup.Groebner,
		Trace: func(step semigroup.Step) {
			if step.Kind == semigroup.NormalForm {
				fmt.Println(step.Polys[0], "has the normal form", step.Polys[1])
			}
		},
	})
	fmt.Println(in)
	// Output:
	// t^19 has the normal form t*y*z
	// false
}

func ExampleNumerical_TypeSetWith() {
	ctx := context.Background()
	s, _ := semigroup.New(ctx, lattice.NewVector(7, 8, 9, 13))
	maximal, _ := s.TypeSetWith(ctx, big.NewInt(13), semigroup.Options{
		Method: semigroup.AperyOrder,
		Trace: func(step semigroup.Step) {
			if step.Kind == semigroup.Extremal {
				fmt.Println("extremal:", step.Numbers)
			}
		},
	})
	fmt.Println(maximal)
	// Output:
	// extremal: [24 32]
	// extremal: [14 18 23 25 32]
	// extremal: [24 32]
	// [32]
}

func ExampleCountByGenus() {
	var total uint64
	for i := range 4 {
		part, _ := semigroup.CountByGenus(context.Background(), 22, semigroup.Shard{Index: i, Count: 4})
		total += part
	}
	fmt.Println(total)
	// Output: 103246
}
