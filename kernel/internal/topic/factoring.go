package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/factoring" // factors, resultants and discriminants
