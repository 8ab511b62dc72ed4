package textfilter

// trie maps sequences of characters to values. Its root is node 0.
type trie[V any] struct {
	edges  map[edge]int32
	values [][]V
}

type edge struct {
	from int32
	char rune
}

func newTrie[V any]() *trie[V] {
	return &trie[V]{edges: map[edge]int32{}, values: make([][]V, 1)}
}

func (t *trie[V]) insert(path []rune, value V) {
	var node int32
	for _, char := range path {
		next, found := t.step(node, char)
		if !found {
			next = int32(len(t.values))
			t.edges[edge{node, char}] = next
			t.values = append(t.values, nil)
		}
		node = next
	}
	t.values[node] = append(t.values[node], value)
}

func (t *trie[V]) step(node int32, char rune) (next int32, found bool) {
	next, found = t.edges[edge{node, char}]
	return next, found
}

func (t *trie[V]) isEmpty() bool { return len(t.edges) == 0 }
