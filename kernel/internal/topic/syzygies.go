package topic

import _ "github.com/gbkernel/gbkernel/kernel/internal/topic/syzygies" // syzygies and free resolutions
