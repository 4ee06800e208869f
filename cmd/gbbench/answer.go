package main

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// An answer is a sorted list of items, each in a form that does not depend on
// the program that wrote it. No code of the product helps to read one.
type answer []string

// A reader reads the output of a program.
type reader func(text string) (answer, error)

// difference names an item that only one side has, if there is one.
func difference(ours, theirs answer) error {
	for k := range max(len(ours), len(theirs)) {
		owner, items := "gbkernel", ours
		switch {
		case k < len(ours) && k < len(theirs) && ours[k] == theirs[k]:
			continue
		case k == len(ours) || k < len(theirs) && theirs[k] < ours[k]:
			owner, items = "the peer", theirs
		}
		return fmt.Errorf("the answers differ: gbkernel has %d items and the peer %d, and only %s has %.200s", len(ours), len(theirs), owner, items[k])
	}
	return nil
}

// each cuts a text into items at the separators, and puts each into its form.
func each(separators string, form func(item string) (string, error)) reader {
	return func(text string) (answer, error) {
		var items answer
		for item := range strings.FieldsFuncSeq(text, func(c rune) bool { return strings.ContainsRune(separators, c) }) {
			if item = strings.TrimSpace(item); item == "" {
				continue
			}
			item, err := form(item)
			if err != nil {
				return nil, err
			}
			items = append(items, item)
		}
		if slices.Sort(items); items == nil {
			return nil, errors.New("it is empty")
		}
		return items, nil
	}
}

// within reads only the parts of a text that a pattern's first group finds.
func within(pattern string, read reader) reader {
	return func(text string) (answer, error) {
		var parts []string
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
			parts = append(parts, match[1])
		}
		return read(strings.Join(parts, "\n"))
	}
}

func integers(item string) ([]int64, error) {
	var v []int64
	for field := range strings.FieldsFuncSeq(item, func(c rune) bool { return strings.ContainsRune("()[]{}, \t", c) }) {
		x, err := strconv.ParseInt(field, 10, 64)
		if err != nil {
			return nil, fmt.Errorf("%.80q is not made of integers", item)
		}
		v = append(v, x)
	}
	return v, nil
}

// vector is the form of one integer or several, whatever their brackets.
func vector(item string) (string, error) {
	v, err := integers(item)
	return strings.Trim(fmt.Sprint(v), "[]"), err
}

// move is the form of a vector up to its sign.
func move(item string) (string, error) {
	v, err := integers(item)
	if first := slices.IndexFunc(v, func(x int64) bool { return x != 0 }); first >= 0 && v[first] < 0 {
		for k := range v {
			v[k] = -v[k]
		}
	}
	return strings.Trim(fmt.Sprint(v), "[]"), err
}

// polynomial returns the form of a polynomial in x1, x2, … up to a unit, over QQ
// if p is 0 and else over GF(p).
func polynomial(p int64) func(item string) (string, error) {
	return func(item string) (string, error) {
		terms := map[string]*big.Rat{}
		for _, text := range splitTerms(item) {
			monomial, coefficient, err := parseTerm(text)
			if err != nil {
				return "", err
			}
			if terms[monomial] != nil {
				return "", fmt.Errorf("%.80q has two terms in %s", item, monomial)
			}
			terms[monomial] = coefficient
		}
		monomials := slices.Sorted(maps.Keys(terms))
		unit, modulus := new(big.Rat).Inv(terms[monomials[0]]), big.NewInt(p)
		for k, monomial := range monomials {
			c := new(big.Rat).Mul(terms[monomial], unit)
			if p != 0 {
				inverse := new(big.Int).ModInverse(c.Denom(), modulus)
				if inverse == nil {
					return "", fmt.Errorf("%.80q has a coefficient that is zero modulo %d", item, p)
				}
				c.SetInt(inverse.Mod(inverse.Mul(inverse, c.Num()), modulus))
			}
			monomials[k] = c.RatString() + monomial
		}
		return strings.Join(monomials, " + "), nil
	}
}

// splitTerms returns the terms of a sum, each with its minus sign if it has one.
func splitTerms(sum string) []string {
	sum = strings.NewReplacer(" ", "", "-", "+-").Replace(sum)
	return strings.Split(strings.TrimPrefix(sum, "+"), "+")
}

// parseTerm reads a product such as -3/2*x1^2*x4, and writes its monomial as *x1^2*x4^1.
func parseTerm(text string) (monomial string, coefficient *big.Rat, err error) {
	product, negative := strings.CutPrefix(text, "-")
	coefficient = big.NewRat(1, 1)
	var powers []string
	for k, factor := range strings.Split(product, "*") {
		name, exponent, raised := strings.Cut(factor, "^")
		index, isVariable := strings.CutPrefix(name, "x")
		if !raised {
			exponent = "1"
		}
		if isVariable && isDigits(index) && isDigits(exponent) {
			powers = append(powers, "*"+name+"^"+exponent)
		} else if _, ok := coefficient.SetString(factor); !ok || k > 0 || coefficient.Sign() == 0 {
			return "", nil, fmt.Errorf("%.80q is not a term", text)
		}
	}
	if slices.Sort(powers); negative {
		coefficient.Neg(coefficient)
	}
	return strings.Join(powers, ""), coefficient, nil
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// initialIdeal is the form of the ideal of the first terms of some polynomials.
func initialIdeal(item string) (string, error) {
	monomials, err := each(",\n", func(f string) (string, error) {
		monomial, _, err := parseTerm(splitTerms(f)[0])
		return strings.TrimPrefix(monomial, "*"), err
	})(item)
	return strings.Join(monomials, ", "), err
}
