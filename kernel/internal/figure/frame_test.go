package figure

import (
	"math"
	"math/big"
	"strings"
	"testing"
)

func TestTicksNameTheirPlaces(t *testing.T) {
	for _, c := range []struct{ lo, hi, name, labels string }{
		{"-1.1", "1.1", "x", "−1 −0.5 0 0.5 1"},
		{"0", "4e400", "x", "0 10^400 2·10^400 3·10^400 4·10^400"},
		{"-2e-7", "2e-7", "x", "−2·10^−7 −1·10^−7 0 10^−7 2·10^−7"},
		{"999999998", "1000000002", "x − 10^9", "−2 −1 0 1 2"},
		{"-5.00000002", "-4.99999998", "x + 5", "−2·10^−8 −1·10^−8 0 10^−8 2·10^−8"},
	} {
		lo, _ := new(big.Rat).SetString(c.lo)
		hi, _ := new(big.Rat).SetString(c.hi)
		ticks, name := Axis{Lo: lo, Hi: hi, Pixels: 400, Name: "x"}.ticks(func(Text) float64 { return 85 })
		var labels []string
		for _, tick := range ticks {
			labels = append(labels, tick.label.Words())
		}
		if got := strings.Join(labels, " "); got != c.labels || name.Words() != c.name || math.Abs(ticks[2].at-200) > 1e-6 {
			t.Errorf("from %s to %s, the axis %q has %s, with the middle at %v", c.lo, c.hi, name.Words(), got, ticks[2].at)
		}
	}
}
