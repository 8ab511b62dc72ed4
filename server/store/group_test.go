package store

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestALengthyJobWaitsToOpenTheNextGroup(t *testing.T) {
	q := queues{waiting: map[int][]*job{}}
	lengthy, behind := &job{ctx: Lengthy(t.Context())}, &job{ctx: t.Context()}
	q.push(0, lengthy)
	q.push(0, behind)

	assert.Nil(t, q.pop(0, false))
	assert.Same(t, lengthy, q.pop(0, true))
	assert.Same(t, behind, q.pop(0, false))
}
