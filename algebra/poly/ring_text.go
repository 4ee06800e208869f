package poly

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/lazy"
)

var ringText = lazy.Regexp(`^\s*(?:QQ|GF\(\s*(\d+)\s*\))\s*(\[\[?)([^\[\]]*)(\]\]?)\s*(?:order\s+(lex|grlex|grevlex)\s*)?$`)

// ParseRing reads a ring as a cell declares it: "QQ[x, y]", "GF(7)[x, y] order lex",
// or "QQ[[x, y]] order grlex" for power series. The orders are lex, grlex and grevlex;
// the default is grevlex, and grlex for series. For any other, use [NewRing].
func ParseRing(text string) (*Ring, error) {
	parts := ringText().FindStringSubmatch(text)
	if parts == nil || len(parts[2]) != len(parts[4]) {
		return nil, fmt.Errorf(`expected a ring such as "QQ[x, y]" or "GF(7)[x, y] order lex", found %q`, text)
	}
	k := field.QQ()
	if parts[1] != "" {
		p, err := strconv.ParseUint(parts[1], 10, 64)
		if err != nil {
			return nil, fmt.Errorf("GF(p) needs a prime below 2^63, and %s is larger", parts[1])
		}
		if k, err = field.GF(p); err != nil {
			return nil, err
		}
	}
	names := strings.Split(parts[3], ",")
	for i, name := range names {
		names[i] = strings.TrimSpace(name)
	}
	orders := map[string]Order{"lex": Lex(), "grlex": Grlex(), "grevlex": Grevlex(), "": Grevlex()}
	if parts[2] == "[[" {
		orders[""] = Grlex()
		return NewSeriesRing(k, names, orders[parts[5]])
	}
	return NewRing(k, names, orders[parts[5]])
}
