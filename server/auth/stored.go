package auth

import (
	"context"

	"ruche/server/fault"
)

// SayStored is Say for an error that the database holds, or for nil. Never give it a text that a member typed.
func SayStored(ctx context.Context, stored *string) *string {
	if stored == nil {
		return nil
	}
	return new(Say(ctx, fault.FromStored(*stored), nil))
}
