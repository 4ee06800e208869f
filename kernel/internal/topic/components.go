package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/components" // radicals, primes and quotient rings
