package document

// Warnings lists what could not be shown as it was meant, so far.
func (r *Reader) Warnings() []string { return r.made.Warnings }
