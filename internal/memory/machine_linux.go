package memory

import (
	"io/fs"
	"math"
	"os"
	"path"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// available is the least of the machine's memory, the container's, and what
// ulimit leaves.
func available() int64 {
	var info unix.Sysinfo_t
	if unix.Sysinfo(&info) != nil {
		return 0
	}
	root := os.DirFS("/")
	return min(int64(info.Totalram)*int64(info.Unit), cgroupLimit(root), addressSpace(root))
}

// cgroupLimit is the least limit on this process's control group and those above it.
func cgroupLimit(root fs.FS) int64 {
	least := int64(math.MaxInt64)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(fields) < 3 {
			continue
		}
		mount, file := "sys/fs/cgroup", "memory.max"
		if strings.Contains(fields[1], "memory") {
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		} else if fields[1] != "" {
			continue
		}
		for group := path.Clean("/" + fields[2]); ; group = path.Dir(group) {
			if limit, ok := firstNumber(root, path.Join(mount, group, file)); ok {
				least = min(least, limit)
			}
			if group == "/" {
				break
			}
		}
	}
	return least
}

// addressSpace is half of what ulimit leaves: Go never unmaps its heap, so the
// holes that a growing list leaves behind count too.
func addressSpace(root fs.FS) int64 {
	least := int64(math.MaxInt64)
	var limit unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_DATA, &limit) == nil && limit.Cur < math.MaxInt64 {
		least = int64(limit.Cur) / 2
	}
	if unix.Getrlimit(unix.RLIMIT_AS, &limit) == nil && limit.Cur < math.MaxInt64 {
		pages, _ := firstNumber(root, "proc/self/statm")
		least = min(least, (int64(limit.Cur)-pages*int64(os.Getpagesize()))/2)
	}
	return max(least, 1)
}

func firstNumber(root fs.FS, name string) (int64, bool) {
	text, _ := fs.ReadFile(root, name)
	first, _, _ := strings.Cut(strings.TrimSpace(string(text)), " ")
	n, err := strconv.ParseInt(first, 10, 64)
	return n, err == nil
}
