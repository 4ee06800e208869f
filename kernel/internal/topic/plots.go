package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/plots" // curves and charts
