package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/cones" // cones and polytopes
