package api

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func once(client stack.Client, key string) stack.Client { return client.With("Idempotency-Key", key) }

func TestARepeatGetsTheFirstAnswerEvenAfterARestart(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		draft := s.Draft(nil)
		share := func() stack.Response {
			return once(s.author, "k").Upload("ShareResource", draft, "files", sized("a.txt", 3))
		}
		first := share()
		shared := first.Value().Get("id").Str
		vote := once(s.reader, "k").Try("Vote", ballot(shared, "USEFUL"))
		require.EqualValues(t, 1, vote.Value().Get("usefulCount").Int(), "another actor's key is another key")
		s.reader.Call("Vote", ballot(shared, nil))
		s.author.Call("UpdateResource", edit(shared, vars{"title": "Depuis", "tags": []string{"autre"}}))
		s.server.Stop()
		s.server.Start()
		before := s.server.Dump()

		assert.JSONEq(t, first.Body, share().Body)
		assert.JSONEq(t, vote.Body, once(s.reader, "k").Try("Vote", ballot(shared, "USEFUL")).Body)
		assert.Equal(t, "CONFLICT", once(s.reader, "k").Code("Vote", ballot(shared, "USELESS")))
		assert.Equal(t, "CONFLICT", once(s.author, "k").Upload("ShareResource", draft, "files", sized("a.txt", 4)).Refusal().Code)
		assert.Equal(t, before, s.server.Dump())
	})
}

func TestARefusalIsRepeatedAndLoggedOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		entry, draft := s.forbid("WORD", "casino"), s.Draft(vars{"title": "casino"})
		first := once(s.author, "k").Try("ShareResource", draft)
		s.moderator.Call("RemoveBlacklistEntry", id(entry))

		assert.Equal(t, "BLACKLISTED", first.Refusal().Code)
		assert.JSONEq(t, first.Body, once(s.author, "k").Try("ShareResource", draft).Body)
		assert.Len(t, column(s.events("BLACKLIST_HIT"), "id"), 1)
	})
}

func TestSimultaneousRepeatsActOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		const two = `mutation($a: ShareResourceInput!, $b: ShareResourceInput!) { a: shareResource(input: $a) { id } b: shareResource(input: $b) { id } }`
		drafts := vars{"a": s.Draft(nil)["input"], "b": s.Draft(nil)["input"]}
		codes := together(10, func(int) stack.Response { return once(s.author, "k").Try(two, drafts) })

		assert.Equal(t, map[string]int{"": 10}, codes)
		assert.Equal(t, 100, s.XP(s.author))
		assert.Equal(t, "Idempotency-Key", once(s.author, strings.Repeat("k", 201)).Try(two, drafts).Refusal().Field)
	})
}

func TestKeysAreForgottenAfterThirtyDays(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		once(s.author, "k").Call("ShareResource", s.Draft(nil))
		for _, step := range []struct {
			wait time.Duration
			code string
		}{{30 * 24 * time.Hour, "CONFLICT"}, {time.Second, ""}} {
			s.clock.Advance(step.wait)
			require.NoError(t, s.server.Domain.Store.ForgetOldReceipts(t.Context()))
			assert.Equal(t, step.code, once(s.author, "k").Code("ShareResource", s.Draft(nil)))
		}
	})
}

func TestRateLimit(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		for range 5 {
			s.reader.Call("Vote", ballot(shared, nil))
		}
		once(s.reader, "k").Call("Vote", ballot(shared, "USEFUL"))

		refusal := once(s.reader, "later").Try("Vote", ballot(shared, nil)).Refusal()
		assert.Equal(t, "RATE_LIMITED", refusal.Code)
		assert.EqualValues(t, 10, refusal.Details.Get("retryAfter").Int())
		assert.Empty(t, once(s.reader, "k").Code("Vote", ballot(shared, "USEFUL")), "a repeat is free")
		assert.Empty(t, s.moderator.Code("Vote", ballot(shared, "USEFUL")))

		s.clock.Advance(10 * time.Second)
		assert.Empty(t, once(s.reader, "later").Code("Vote", ballot(shared, nil)))
	}, stack.WithRateLimit(6))
}

func TestARepeatReadsNothingThatHasBeenHiddenSince(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		const deep = `{ id tags { name category { name } } files { name } category { name } }`
		draft := s.Draft(nil)
		shared := once(s.author, "k").Call("ShareResource", draft).Get("id").Str
		once(s.reader, "k").Call("Vote", ballot(shared, "USEFUL"))
		hide := vars{"categoryID": s.AddCategory(vars{"name": "secret", "readRank": "MODERATOR"}), "title": "secret", "tags": []string{"secret"}}
		s.moderator.Upload("UpdateResource", edit(shared, hide), "addFiles", sized("secret", 1))

		for _, repeat := range []gjson.Result{
			once(s.author, "k").Call(`mutation($input: ShareResourceInput!) { shareResource(input: $input) { versions { edges { node { title } } } ... `+deep+` } }`, draft),
			once(s.reader, "k").Call(`mutation($id: ID!) { vote(resourceID: $id, value: USEFUL) `+deep+` }`, id(shared)),
		} {
			assert.Equal(t, shared, repeat.Get("id").Str)
			assert.NotContains(t, repeat.Raw, "secret")
		}
	})
}
