package exchange

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/lazy"
)

// coefficients is the field of a ring, under the names that the system will know.
type coefficients struct {
	field.Field
	levels []level // from the lowest
}

// A level has parameters, or one root of a modulus.
type level struct {
	names   []string
	modulus string
}

var identifier = lazy.Regexp(`[\pL_][\pL\pM_0-9]*`)

var integer = lazy.Regexp(`(^|[ (-])(\d+)`)

// overField fits the text of a polynomial to the system's field.
func (e *Exporter) overField(text string) string {
	if e.system == "gap" && e.from != nil && e.from.Field().Characteristic() != 0 && e.from.Field().Extension() != nil {
		text = integer().ReplaceAllString(text, "${1}${2}*One(kk)") // it adds no integer to such a polynomial
	}
	return e.renameGenerators(text)
}

// renameGenerators puts the usable names of the field's generators into a text.
func (e *Exporter) renameGenerators(text string) string {
	if len(e.generators) == 0 {
		return text
	}
	return identifier().ReplaceAllStringFunc(text, func(name string) string { return cmp.Or(e.generators[name], name) })
}

func (e *Exporter) coefficientsOf(k field.Field) coefficients {
	c := coefficients{Field: k}
	for r, modulus := extension.Top(k); r != nil; r, modulus = extension.Top(r.Field()) {
		l := level{names: r.Names()}
		for i, name := range l.names {
			l.names[i] = e.renameGenerators(name)
		}
		if modulus != nil {
			l.modulus = e.renameGenerators(modulus.String())
		}
		c.levels = slices.Insert(c.levels, 0, l)
	}
	return c
}

// lacking refuses the field.
func (k coefficients) lacking(system, has string) error {
	return fmt.Errorf("%s has no rings over %s; beyond QQ and GF(p) it takes %s", system, k.Field, has)
}

const oneLevel = "parameters or one root, but not both"

// singular returns the field as a ring's declaration has it, and what must follow that.
func (k coefficients) singular() (name, after string, err error) {
	p := k.Characteristic()
	switch {
	case k.Extension() == nil && p > math.MaxInt32:
		return fmt.Sprintf("(integer, %d)", p), "", nil
	case k.Extension() == nil:
		return fmt.Sprint(p), "", nil
	case len(k.levels) != 1:
		return "", "", k.lacking("Singular", oneLevel)
	case p >= 1<<29:
		return "", "", k.lacking("Singular", "only characteristics below 2^29")
	case k.levels[0].modulus != "":
		after = "\nminpoly = " + k.levels[0].modulus + ";"
	}
	return fmt.Sprintf("(%d, %s)", p, strings.Join(k.levels[0].names, ", ")), after, nil
}

// macaulay2 returns what must come before the declaration of a ring, and the field's name there.
func (k coefficients) macaulay2() (before, name string, err error) {
	if name = "QQ"; k.Characteristic() != 0 {
		name = fmt.Sprintf("ZZ/%d", k.Characteristic())
	}
	if k.Extension() == nil {
		return "", name, nil
	} else if len(k.levels) != 1 {
		return "", "", k.lacking("Macaulay2", oneLevel)
	}
	before = fmt.Sprintf("kk = %s[symbol %s];\n", name, strings.Join(k.levels[0].names, ", symbol "))
	switch modulus := k.levels[0].modulus; {
	case modulus == "":
		return before + "kk = frac kk;\n", "kk", nil
	case k.Characteristic() != 0:
		return before + "kk = GF(kk/(" + modulus + "));\n", "kk", nil
	default:
		return before + "kk = toField(kk/(" + modulus + "));\n", "kk", nil
	}
}

func (k coefficients) gap() (before, name string, err error) {
	name = strings.Replace(k.PrimeField().String(), "QQ", "Rationals", 1)
	if k.Extension() == nil {
		return "", name, nil
	} else if len(k.levels) != 1 || k.levels[0].modulus == "" {
		return "", "", k.lacking("GAP", "one root")
	}
	return fmt.Sprintf("%[1]s := Indeterminate(%[2]s, \"%[1]s\");;\nkk := AlgebraicExtension(%[2]s, %[3]s, \"%[1]s\");;\n%[1]s := RootOfDefiningPolynomial(kk);;\n",
		k.levels[0].names[0], name, k.levels[0].modulus), "kk", nil
}

func (k coefficients) sage() (before, name string, err error) {
	name = k.PrimeField().String()
	if k.Extension() != nil && (k.levels == nil || slices.ContainsFunc(k.levels[1:], func(l level) bool { return l.modulus != "" })) {
		return "", "", k.lacking("Sage", "one root, and parameters after that")
	}
	for _, l := range k.levels {
		if l.modulus == "" {
			before += fmt.Sprintf("kk = PolynomialRing(%s, %d, names=[\"%s\"]).fraction_field()\n", name, len(l.names), strings.Join(l.names, `", "`))
		} else {
			before += fmt.Sprintf("%[1]s = polygen(%[2]s, \"%[1]s\")\nkk = %[2]s.extension(%[3]s, \"%[1]s\")\n", l.names[0], name, l.modulus)
		}
		before, name = before+"["+strings.Join(l.names, ", ")+"] = kk.gens()\n", "kk"
	}
	return before, name, nil
}
