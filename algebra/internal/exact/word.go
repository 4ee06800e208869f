package exact

// Int64 returns a as a word, if it is held in one.
func (a Int) Int64() (word int64, ok bool) { return a.word, a.wide == nil }
