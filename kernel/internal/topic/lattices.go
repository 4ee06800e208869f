package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/lattices" // lattices and toric ideals
