// Package memory stops a computation before it exhausts the machine, which
// would end a Go process with everything in it. The heap belongs to the
// process, and so does the limit.
package memory

import (
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Variable is the environment variable that sets the limit.
const Variable = "GBKERNEL_MEMORY_LIMIT"

const (
	smallest = 32 << 20
	assumed  = 8 << 30 // the size of a machine that does not tell
)

var chosen atomic.Int64

var standard = sync.OnceValue(func() int64 {
	if limit, err := Parse(os.Getenv(Variable)); err == nil {
		return limit
	}
	total := available()
	if total <= 0 {
		total = assumed
	}
	return max(total/4*3, smallest)
})

// Limit is the limit in bytes: the one configured, else the one in the
// environment, else three quarters of the machine or container.
func Limit() int64 {
	if limit := chosen.Load(); limit > 0 {
		return limit
	}
	return standard()
}

// Configure is for a main program. It sets the limit, unless size is empty, and
// has the collector work harder as the heap nears it.
func Configure(size string) error {
	if size != "" {
		limit, err := Parse(size)
		if err != nil {
			return err
		}
		chosen.Store(limit)
	}
	debug.SetMemoryLimit(min(debug.SetMemoryLimit(-1), Limit()+Limit()/10))
	return nil
}

// Parse reads a size such as 512M, 1.5GB or 8GiB. Units are powers of 1024.
func Parse(size string) (int64, error) {
	text := strings.ToUpper(strings.TrimSpace(size))
	number := strings.TrimRight(text, "KMGTIB")
	scale := 1.0
	switch unit := text[len(number):]; unit {
	case "", "B":
	case "K", "KB", "KIB", "M", "MB", "MIB", "G", "GB", "GIB", "T", "TB", "TIB":
		scale = math.Pow(1024, float64(1+strings.IndexByte("KMGT", unit[0])))
	default:
		number = ""
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	bytes := value * scale
	if err != nil || math.IsNaN(bytes) || bytes > 1<<60 {
		return 0, fmt.Errorf("the memory limit %q is not a size such as 512M or 8G", size)
	}
	if bytes < smallest {
		return 0, fmt.Errorf("the memory limit %q is below the least, %s; write a size such as 512M or 8G", size, work.FormatBytes(smallest))
	}
	return int64(bytes), nil
}
