package jupyter

import "golang.org/x/sys/windows"

// On Windows the launcher passes an inherited handle, not a process number.
func watchProcess(handle int) (ended func() bool) {
	return func() bool {
		event, err := windows.WaitForSingleObject(windows.Handle(handle), 0)
		return err == nil && event == windows.WAIT_OBJECT_0
	}
}
