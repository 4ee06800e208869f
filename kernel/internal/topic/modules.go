package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/modules" // modules, and resolutions of any ideal
