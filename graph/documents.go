package graph

import (
	"context"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"
)

// cachedBytes bounds the text of the cached documents, and so their trees. Every published operation fits many times.
const cachedBytes = 512 << 10

// documents caches the documents that passed every check. It starts again when it is full.
type documents struct {
	mu     sync.RWMutex
	byText map[string]*ast.QueryDocument
	bytes  int
}

func (d *documents) Get(_ context.Context, query string) (*ast.QueryDocument, bool) {
	d.mu.RLock()
	defer d.mu.RUnlock()
	document, ok := d.byText[query]
	return document, ok
}

func (d *documents) Add(_ context.Context, query string, document *ast.QueryDocument) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.bytes += len(query); d.byText == nil || d.bytes > cachedBytes {
		d.byText, d.bytes = map[string]*ast.QueryDocument{}, len(query)
	}
	d.byText[query] = document
}
