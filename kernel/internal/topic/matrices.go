package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/matrices" // matrices
