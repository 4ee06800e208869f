package general

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `format(value, *format)`,
		Help: `The text of a value, as f"{value:format}" gives it. A format has, each if wanted: a fill and one of < > ^, a sign, 0, a width, a comma for thousands, ` +
			`a point and a number of places, and one of f e % for a number or d b o x for an integer. Digits are rounded exactly.`,
		Example: `format(2/3, ">7.3f")`, Shows: `"  0.667"`,
		Run: format,
	})
}

// formatPattern bounds widths and places to seven digits, which keeps a text within the limit on strings.
var formatPattern = lazy.Regexp(`^(?:(.)?([<>^]))?([-+ ])?(0)?(\d{0,7})([,_])?(?:\.(\d{1,7}))?([fe%dboxs])?$`)

// A layout is a format, taken apart. Without a point, places is -1.
type layout struct {
	fill, align, sign, zero, grouping, kind string
	width, places                           int
}

func format(c *builtin.Call, v interp.Value, given []interp.Value) (string, error) {
	text, ok := "", len(given) == 0
	if len(given) == 1 {
		text, ok = given[0].(string)
	}
	parts := formatPattern().FindStringSubmatch(text)
	if template, _ := v.(string); !ok || parts == nil && strings.Contains(template, "{") {
		return "", interp.Errorf(interp.TypeError, `format takes a value and a string such as ".3f"; to fill in braces, write f"a {b}"`)
	}
	if parts == nil {
		return "", fmt.Errorf("%.30q is no format; expected one such as >8, .3f, 05d or .2e", text)
	}
	l := layout{fill: parts[1], align: parts[2], sign: parts[3], zero: parts[4], grouping: parts[6], kind: parts[8], places: -1}
	l.width, _ = strconv.Atoi(parts[5])
	if parts[7] != "" {
		l.places, _ = strconv.Atoi(parts[7])
	}
	_, isNumber := v.(interp.Number)
	_, isText := v.(string)
	if l.kind == "" && l.places >= 0 && !isText {
		return "", fmt.Errorf("a number of places needs its kind, as in .%df or .%[1]de", l.places)
	}
	if l.kind == "s" || l.kind == "" && !isNumber {
		body, err := c.Str(v)
		if l.places >= 0 {
			body = fmt.Sprintf("%.*s", l.places, body)
		}
		return l.pad(body, "<"), err
	}
	body, err := l.number(c, v)
	return l.signed(body), err
}

func (l layout) number(c *builtin.Call, v interp.Value) (string, error) {
	if _, infinite := v.(interp.Infinity); infinite || l.kind == "" {
		return c.Str(v)
	}
	if truth, ok := v.(bool); ok {
		v, _ = integerPart(c, truth)
	}
	if base := map[string]int{"d": 10, "b": 2, "o": 8, "x": 16}[l.kind]; base != 0 {
		n, ok := v.(interp.Number)
		if !ok || !n.IsInt() {
			return "", interp.Errorf(interp.TypeError, "the format %s needs an integer, and this is %s; .0f rounds to one", l.kind, render.Describe(v))
		}
		if base == 10 {
			return c.Str(n)
		}
		return n.Num().Text(base), nil
	}
	const usualPlaces = 6
	if l.places < 0 {
		l.places = usualPlaces
	}
	k := &calculation{c, checkReal(c, v)}
	shift, suffix := 0, ""
	switch l.kind {
	case "%":
		shift, suffix = 2, "%"
	case "e":
		shift = -k.exponent(v, l.places)
		suffix = fmt.Sprintf("e%+03d", -shift)
	}
	n, _ := k.scaled(v, l.places+shift).(interp.Number)
	if k.err != nil {
		return "", k.err
	}
	digits, err := c.Str(abs(n))
	if digits = render.PointAt(digits, l.places) + suffix; n.Sign() < 0 {
		digits = "-" + digits
	}
	return digits, err
}

// exponent returns the power of ten at which x, once rounded, has one digit before the point.
func (k *calculation) exponent(x interp.Value, places int) int {
	if k.holds(x, "==", interp.Int(0)) {
		return 0
	}
	e := 0
	if n, ok := x.(interp.Number); ok {
		e = int((bignum.Log2(abs(n).Num()) - bignum.Log2(n.Denom())) * math.Log10(2))
	}
	if k.holds(x, "<", interp.Int(0)) {
		x = k.do(x, "*", interp.Int(-1))
	}
	for k.holds(x, "<", k.powerOfTen(e)) {
		e--
	}
	for k.holds(k.scaled(x, places-e), ">=", k.powerOfTen(places+1)) {
		e++
	}
	return e
}

// signed lays out the text of a number.
func (l layout) signed(text string) string {
	text, negative := strings.CutPrefix(text, "-")
	sign := strings.Trim(l.sign, "-")
	if negative {
		sign = "-"
	}
	if l.grouping != "" {
		var grouped strings.Builder
		whole := len(text) - len(strings.TrimLeft(text, "0123456789"))
		for i := range whole {
			if i > 0 && (whole-i)%3 == 0 {
				grouped.WriteString(l.grouping)
			}
			grouped.WriteByte(text[i])
		}
		text = grouped.String() + text[whole:]
	}
	if l.zero != "" && l.align == "" {
		text = strings.Repeat("0", max(0, l.width-len(sign)-len(text))) + text
	}
	return l.pad(sign+text, ">")
}

func (l layout) pad(text, usual string) string {
	missing := max(0, l.width-utf8.RuneCountInString(text))
	before := map[string]int{"<": 0, "^": missing / 2, ">": missing}[cmp.Or(l.align, usual)]
	fill := cmp.Or(l.fill, l.zero, " ")
	return strings.Repeat(fill, before) + text + strings.Repeat(fill, missing-before)
}

func parseInteger(c *builtin.Call, text string) (interp.Value, error) {
	digits, negative := strings.CutPrefix(strings.TrimSpace(text), "-")
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return nil, fmt.Errorf("%.30q is no integer", text)
	}
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return interp.Int(n), nil
	}
	n, err := bignum.Parse(c, digits)
	if err != nil {
		return nil, err
	}
	if negative {
		n.Neg(n)
	}
	return interp.BigInt(n), nil
}
