package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func pendingEmail(of stack.Client) string {
	return of.Call(`{ viewer { member { pendingEmail } } }`, nil).Get("member.pendingEmail").Str
}

func TestAMemberIsToldWhenNoCodeCouldBeSent(t *testing.T) {
	withPostbox(t, func(t *testing.T, s *scene, box *postbox) {
		address := vars{"address": "ada@example.org"}
		box.RefusePassword(true)
		for range 4 {
			refusal := s.author.Try("SetEmail", address).Refusal()
			require.Equal(t, "CONFLICT", refusal.Code, "a code that wasn't sent isn't one of the day's three")
			assert.Contains(t, refusal.Message, "No code was sent")
		}
		for range 2 {
			assert.Equal(t, "CONFLICT", once(s.author, "click").Code("SetEmail", address), "a repeat gets the same answer")
		}
		assert.Empty(t, pendingEmail(s.author))
		failures := column(s.moderator.Call("Actions", vars{"state": "FAILED"}), "error")
		require.Len(t, failures, 1)
		assert.Contains(t, failures[0], "535")
		assert.NotContains(t, failures[0], stack.PostboxPassword)

		box.RefusePassword(false)
		code := box.askCode(t, s.author, "ada@example.org")
		assert.Equal(t, "ada@example.org", pendingEmail(s.author))
		s.author.Call("ConfirmEmail", code)
		assert.Empty(t, pendingEmail(s.author))
	})
}

func TestRepeatsOfARequestSendOneCode(t *testing.T) {
	withPostbox(t, func(t *testing.T, s *scene, box *postbox) {
		ask := func(int) stack.Response {
			return once(s.author, "click").Try("SetEmail", vars{"address": "ada@example.org"})
		}
		assert.Equal(t, map[string]int{"": 5}, together(5, ask))
		box.Next()
		s.reader.Call("SetEmail", vars{"address": "bob@example.org"})
		assert.Contains(t, box.Next(), "bob@example.org")
	})
}

func TestACodeThatHasExpiredIsNotSentLate(t *testing.T) {
	withPostbox(t, func(t *testing.T, s *scene, box *postbox) {
		box.RefusePassword(true)
		require.Equal(t, "CONFLICT", s.author.Code("SetEmail", vars{"address": "ada@example.org"}))
		box.RefusePassword(false)
		s.clock.Advance(2 * time.Hour)
		s.Bot.Call(`mutation { reconcile }`, nil)
		require.NoError(t, s.server.Domain.Mail.Deliver(t.Context()))
		s.reader.Call("SetEmail", vars{"address": "bob@example.org"})
		assert.Contains(t, box.Next(), "bob@example.org")
	})
}
