package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/fans" // degenerations and fans
