package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/intent" // what a blackboard means, and warnings where a program means otherwise
