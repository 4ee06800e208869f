package simplicial

import "encoding/binary"

func (f Face) key() string {
	key := make([]byte, 0, 32)
	for _, v := range f {
		key = binary.AppendVarint(key, int64(v))
	}
	return string(key)
}
