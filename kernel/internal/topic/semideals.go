package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/semideals" // ideals of numerical semigroups
