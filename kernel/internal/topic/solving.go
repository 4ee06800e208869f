package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/solving" // solutions of systems, and algebraic numbers
