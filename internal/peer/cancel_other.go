//go:build !unix

package peer

import "os/exec"

// Here a cancelled command ends alone.
func cancelWithChildren(*exec.Cmd) {}
