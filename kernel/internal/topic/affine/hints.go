package affine

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	builtin.ListedBy[*affine.Semigroup]("generators(S)")
}
