package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/files" // files and other systems
