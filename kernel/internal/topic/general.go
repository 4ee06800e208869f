package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/general" // lists, numbers and output
