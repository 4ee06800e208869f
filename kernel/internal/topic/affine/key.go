package affine

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	builtin.Key(func(c *builtin.Call, s *affine.Semigroup) (any, error) {
		if pointed, err := s.IsPointed(c); !pointed {
			return nil, err // its minimal generators are not unique
		}
		return s.MinimalGenerators(c)
	})
}
