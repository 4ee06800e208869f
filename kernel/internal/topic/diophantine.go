package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/diophantine" // Diophantine systems
