package api

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/ent"
	"ruche/test/stack"
)

func TestAnAdminFollowsTheImportOfTheirOwnCommunity(t *testing.T) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		writing, resume := make(chan struct{}), make(chan struct{})
		s := newScene(t, database, stack.WithHook(func(next ent.Mutator) ent.Mutator {
			return ent.MutateFunc(func(ctx context.Context, change ent.Mutation) (ent.Value, error) {
				if entry, ok := change.(*ent.BlacklistEntryMutation); ok {
					if text, _ := entry.Text(); text == "loterie" {
						close(writing)
						<-resume
					}
				}
				return next.Mutate(ctx, change)
			})
		}))
		neighbour := s.server.Community(t).Owner
		progress := func(admin stack.Client) string { return admin.Call(`{ importProgress { done total } }`, nil).Raw }

		var own, others string
		go func() {
			defer close(resume)
			<-writing
			own, others = progress(s.Owner), progress(neighbour)
		}()
		assert.True(t, s.importFile(s.Owner, "BLACKLIST", "arnaque\ncasino\nloterie\npoker", nil).Get("imported").Bool())
		assert.JSONEq(t, `{"done": 2, "total": 4}`, own)
		assert.JSONEq(t, `{"done": 0, "total": 0}`, others)
		assert.JSONEq(t, `{"done": 0, "total": 0}`, progress(s.Owner))
	})
}
