package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestAfterAnErasureARepeatIsRefusedAlikeButNamesNobody(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		rename := func(name string) {
			s.Bot.Call("SyncMember", vars{"input": vars{"discordID": s.author.ID, "name": name, "roleIDs": []string{s.Roles["MEMBER"]}}})
		}
		lift := func() stack.Refusal {
			return once(s.moderator, "lift").Try(`mutation($id: Snowflake!) { liftSanctions(discordID: $id, kind: JAIL) { id } }`, id(s.author.ID)).Refusal()
		}
		draft := s.Draft(nil)
		shared := once(s.reader, "share").Call("ShareResource", draft).Get("id").Str
		rename("Zéphyrine")
		first := lift()
		require.Contains(t, first.Message, "Zéphyrine")
		rename("Œnone")

		s.erase(s.author, false)

		assert.Empty(t, s.tablesHolding("Zéphyrine"))
		assert.Equal(t, first.Code, lift().Code)
		assert.Contains(t, lift().Message, "This was refused")
		assert.Equal(t, shared, once(s.reader, "share").Call("ShareResource", draft).Get("id").Str, "others' results stay")
	})
}

func TestAMessageSentDuringAnErasureIsStillReached(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call("UpdateCommunity", vars{"input": vars{"logChannelID": "70"}})
		admin := s.Join("ADMIN")
		lease := func(kind string) (actionID string) {
			return s.Bot.Call(`mutation($kind: ActionKind!) { leaseActions(kinds: [$kind], first: 1) { id } }`, vars{"kind": kind}).Get("0.id").Str
		}
		for owed, erased := range map[string]stack.Client{"REMOVE_MESSAGE": s.author, "EDIT_MESSAGE": admin} {
			s.drain("")
			admin.Call(`mutation($id: Snowflake!) { adjustXP(discordID: $id, amount: 5, reason: "r") { id } }`, id(map[bool]string{true: s.reader.ID, false: s.author.ID}[erased.ID == admin.ID]))
			posting := lease("POST_LOG")
			s.clock.Advance(time.Second)
			s.erase(erased, false)
			s.Bot.Call(`mutation($id: ID!, $message: Snowflake!) { linkMessage(actionID: $id, channelID: "70", messageID: $message) }`, vars{"id": posting, "message": stack.Snowflake()})
			leased := lease(owed)
			require.NotEmpty(t, leased, owed)
			for _, done := range []string{posting, leased} {
				s.Bot.Call("CompleteAction", vars{"id": done, "attempt": 1})
			}
		}
	})
}
