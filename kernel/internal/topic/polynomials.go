package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials" // rings, polynomials and ideals
