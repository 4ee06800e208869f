package general_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A named argument sends a call the long way.
func TestShortAndLongWaysAgree(t *testing.T) {
	small := strings.Fields(`0 1 2 -1 -6 7 12 20 21 33 66 67 round(1/3,2) 1/2 True`)
	numbers := append(strings.Fields(`2^31 3037000500 2^62 2^63-1 -2^63 1-2^63 2^63 2^61-1`), small...)
	others := strings.Fields(`None x "ba" <x> <3,5> {1:2} {3,1,3} range(3) [] () [x,1] [[2],[1]]`)
	random, session := rand.New(rand.NewPCG(3, 4)), builtintest.NewSession()
	outcome := func(call string) string {
		shown, err := session.Run(t.Context(), "ring QQ[x]\nv = "+call+"\n[v]")
		if failure, ok := errors.AsType[*interp.Error](err); ok {
			return fmt.Sprint(failure.Kind, failure.Message)
		}
		return fmt.Sprint(shown, err)
	}
	for name := range strings.FieldsSeq(`abs floor ceil int str gcd lcm factorial binomial is_prime min max sum product range len list tuple set sorted reversed enumerate zip index count`) {
		pool := numbers
		if name == "factorial" || name == "binomial" {
			pool = small
		}
		number := func() string { return pool[random.IntN(len(pool))] }
		var calls []string
		for _, a := range pool {
			calls = append(calls, a)
			for _, b := range pool {
				calls = append(calls, a+", "+b, "["+a+", "+b+"]")
			}
		}
		for range 150 {
			var args []string
			for range []int{1, 1, 1, 2, 2, 3}[random.IntN(6)] {
				args = append(args, []string{
					number(), number(), number(), number(), others[random.IntN(len(others))],
					"[" + number() + ", " + number() + "]", "(" + number() + ", 2, " + number() + ")", "{" + number() + ", 1}",
				}[random.IntN(8)])
			}
			calls = append(calls, strings.Join(args, ", "))
		}
		for _, args := range calls {
			call := name + "(" + args
			if short, long := outcome(call+")"), outcome(call+", proof=None)"); short != long {
				t.Errorf("%s) gives %s, and by the long way %s", call, short, long)
			}
		}
	}
}
