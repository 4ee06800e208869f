package binomial

// A queue is a binary heap, least item first.
type queue[T interface{ Before(T) bool }] []T

func (q *queue[T]) push(item T) {
	*q = append(*q, item)
	h, i := *q, len(*q)-1
	for ; i > 0 && item.Before(h[(i-1)/2]); i = (i - 1) / 2 {
		h[i] = h[(i-1)/2]
	}
	h[i] = item
}

func (q *queue[T]) pop() T {
	h := *q
	top, last := h[0], h[len(h)-1]
	h = h[:len(h)-1]
	*q = h
	i := 0
	for child := 1; child < len(h); i, child = child, 2*child+1 {
		if child+1 < len(h) && h[child+1].Before(h[child]) {
			child++
		}
		if !h[child].Before(last) {
			break
		}
		h[i] = h[child]
	}
	if len(h) > 0 {
		h[i] = last
	}
	return top
}
