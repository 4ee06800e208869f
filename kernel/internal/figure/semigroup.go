package figure

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

func semigroupName(s *semigroup.Numerical) Text { return "⟨" + abridged(s.Generators()) + "⟩" }

// abridged writes generators, or the first and last of many.
func abridged(gens []*big.Int) Text {
	if len(gens) > 12 {
		return List(gens[:4]) + ", …, " + Number(gens[len(gens)-1])
	}
	return List(gens)
}

func aperyTitle(s *semigroup.Numerical, m *big.Int) Text {
	return Textf("Ap(%s, %s)", semigroupName(s), Number(m))
}

// aperySize refuses an Apéry set with more than limit elements, unless m is no
// element at all, which is the more useful thing to hear.
func aperySize(ctx context.Context, s *semigroup.Numerical, m *big.Int, what string, limit int) error {
	small := big.NewInt(int64(limit))
	if in, err := s.Contains(ctx, m); !in || m.Cmp(small) <= 0 {
		return err
	}
	advice := "choose a smaller m, such as the multiplicity " + s.Multiplicity().String()
	if s.Multiplicity().Cmp(small) > 0 {
		advice = "type_set(S, m) lists the maximal elements, and plot(S, between=(a, b)) shows a part of S"
	}
	return TooLarge(what, m, "elements", limit, advice)
}

// AperyHasse draws the order on the Apéry set of m.
func AperyHasse(ctx context.Context, s *semigroup.Numerical, m *big.Int) (*Figure, error) {
	if err := aperySize(ctx, s, m, "the Hasse diagram", MaxHasseNodes); err != nil {
		return nil, err
	}
	elements, covers, err := s.AperyPoset(ctx, m)
	if err != nil {
		return nil, err
	}
	p := Poset{
		Title:       aperyTitle(s, m),
		MaximalNote: Textf("maximal: a pseudo-Frobenius number + %s", Number(m)),
		Advice:      "choose a smaller m, or list the maximal elements with type_set(S, m)",
	}
	for _, w := range elements {
		p.Labels = append(p.Labels, Number(w))
	}
	// The covers of 0 come first, and name every generator that occurs.
	gens, kinds := s.Generators(), map[int]int{}
	for _, cover := range covers {
		if _, known := kinds[cover.Generator]; !known {
			kinds[cover.Generator] = len(p.Kinds)
			p.Kinds = append(p.Kinds, "+ "+Number(gens[cover.Generator]))
		}
		p.Covers = append(p.Covers, Cover{cover.Lower, cover.Upper, kinds[cover.Generator]})
	}
	return Hasse(ctx, p)
}

const (
	maxSemigroupColumns = 40
	maxSemigroupRows    = 60
)

// The parts that a number can play in a semigroup, by precedence.
const (
	roleGenerator = iota
	roleApery
	roleElement
	roleFrobenius
	rolePseudoFrobenius
	roleGap
)

// A numberRole is how a kind of number is drawn.
type numberRole struct {
	legend Text
	style  Style
	font   Font
}

var semigroupRoles = []numberRole{
	roleGenerator:       {"minimal generator", Style{Fill: Blue, Stroke: Blue}, Font{Color: Paper, Bold: true}},
	roleApery:           {"Apéry element", Style{Fill: Blue.Tint(0.3), Stroke: Blue, Width: 2}, Font{Bold: true}},
	roleElement:         {"element", Style{Fill: Blue.Tint(0.16)}, Font{}},
	roleFrobenius:       {"Frobenius number", Style{Fill: Red.Tint(0.2), Stroke: Red, Width: 2}, Font{Bold: true}},
	rolePseudoFrobenius: {"pseudo-Frobenius number", Style{Stroke: Red, Dash: "4 2.5"}, Font{}},
	roleGap:             {"gap", Style{Stroke: Faint}, Font{Color: Muted}},
}

// SemigroupRows draws the numbers from first to last in rows of the multiplicity,
// so that each column turns from gaps to elements at its Apéry element. If first
// is nil, the rows go from 0 to the last of those.
func SemigroupRows(ctx context.Context, s *semigroup.Numerical, first, last *big.Int) (*Figure, error) {
	pf, err := s.PseudoFrobenius(ctx)
	if err != nil {
		return nil, err
	}
	m, frobenius := s.Multiplicity(), pf[len(pf)-1]
	c := &Canvas{Title: semigroupName(s)}
	c.Caption = Textf("Multiplicity %s, Frobenius number %s. ", Number(m), Number(frobenius))
	if first == nil {
		first, last = new(big.Int), new(big.Int).Add(frobenius, m)
		last = slices.MaxFunc([]*big.Int{last, m}, (*big.Int).Cmp)
	}
	return numberRows(c, m, first, last, semigroupRoles, func(n *big.Int) (int, error) { return roleIn(ctx, s, pf, n) })
}

// numberRows draws the rows of m numbers that hold first to last.
func numberRows(c *Canvas, m, first, last *big.Int, roles []numberRole, roleOf func(*big.Int) (int, error)) (*Figure, error) {
	columns := big.NewInt(20)
	if m.Cmp(big.NewInt(maxSemigroupColumns)) <= 0 {
		columns = m
		c.Caption += "A column is a class modulo the multiplicity."
	} else {
		c.Caption += "The multiplicity is too large for a row, so the rows have 20 numbers."
	}
	top, bottom := new(big.Int).Div(first, columns), new(big.Int).Div(last, columns)
	rows := bottom.Sub(bottom, top).Add(bottom, big.NewInt(1))
	if rows.Cmp(big.NewInt(maxSemigroupRows)) > 0 {
		return nil, TooLarge("the plot", rows, "rows", maxSemigroupRows, "choose the numbers from a to b with plot(S, between=(a, b))")
	}
	cell := Point{max(30, Number(first).Width(Font{Bold: true})+14, Number(last).Width(Font{Bold: true})+14), 28}
	used := make([]bool, len(roles))
	start := top.Mul(top, columns)
	for i := range rows.Int64() * columns.Int64() {
		n := new(big.Int).Add(start, big.NewInt(i))
		role, err := roleOf(n)
		if err != nil {
			return nil, err
		}
		centre := Point{float64(i%columns.Int64()) * (cell.X + 4), -float64(i/columns.Int64()) * (cell.Y + 4)}
		c.Rect(roles[role].style, centre.Sub(cell.Scale(0.5)), centre.Add(cell.Scale(0.5)))
		c.Text(roles[role].font, centre, Centre, Number(n))
		used[role] = true
	}
	for i, role := range roles {
		if used[i] {
			c.LegendArea(role.style, role.legend)
		}
	}
	return c.Figure(""), nil
}

func hasNumber(ascending []*big.Int, n *big.Int) bool {
	_, found := slices.BinarySearchFunc(ascending, n, (*big.Int).Cmp)
	return found
}

func roleIn(ctx context.Context, s *semigroup.Numerical, pf []*big.Int, n *big.Int) (int, error) {
	switch {
	case hasNumber(s.Generators(), n):
		return roleGenerator, nil
	case n.Cmp(pf[len(pf)-1]) == 0:
		return roleFrobenius, nil
	case hasNumber(pf, n):
		return rolePseudoFrobenius, nil
	}
	if in, err := s.Contains(ctx, n); !in {
		return roleGap, err
	}
	if in, err := s.Contains(ctx, new(big.Int).Sub(n, s.Multiplicity())); !in {
		return roleApery, err
	}
	return roleElement, nil
}
