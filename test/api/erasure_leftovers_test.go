package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAVerdictPaysNoErasedReporterAndDropsTheirComment(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.reader.Call("ReportResource", edit("", vars{"resourceID": shared, "categoryID": s.reason("spam"), "comment": "Mon voisin"}))
		s.erase(s.reader, false)
		require.Equal(t, []string{"reports"}, s.tablesHolding("Mon voisin"), "staff need it to decide")
		before := s.server.Dump()

		s.moderator.Call("DecideCase", verdict(s.openCase(shared).Get("id").Str, "UPHELD", nil))

		assert.Empty(t, s.tablesHolding("Mon voisin"))
		assert.Equal(t, before["ledger_entries"], s.server.Dump()["ledger_entries"])
		s.assertTotalsHold()
	})
}

func TestAnAppealedDemotionCanStillBeUndoneAfterAnErasure(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		peer := s.Join("MODERATOR")
		hearing := s.summon(peer, "ORDINARY")
		peer.Call("AcknowledgeHearing", vars{"id": hearing, "stage": "SUMMONED"})
		s.Owner.Call("DecideHearing", edit(hearing, vars{"kind": "DEMOTION", "reason": "Abus de pouvoir"}))
		peer.Call("AcknowledgeHearing", vars{"id": hearing, "stage": "DECIDED"})
		appeal := peer.Call("AppealSanction", vars{"id": column(s.sanctionsOf(peer), "id")[0], "text": "Injuste"}).Get("id").Str
		s.erase(peer, false)

		assert.Equal(t, "FORBIDDEN", s.moderator.Code("DecideAppeal", vars{"id": appeal, "accept": false}), "a former equal")
		s.Owner.Call("DecideAppeal", vars{"id": appeal, "accept": true})
		assert.Equal(t, "MODERATOR", s.Bot.Call("Member", vars{"discordID": peer.ID}).Get("rank").Str)

		s.drain("")
		s.leave(peer)
		s.eraseDue()
		assert.Empty(t, s.tablesHolding(peer.ID, "Injuste"))
	})
}

func TestAnAnsweredAppealOfARunningSanctionLosesItsText(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		plea := vars{"id": s.applied("ban", s.author), "text": "Mon frère"}
		s.Owner.Call("DecideAppeal", vars{"id": s.author.Call("AppealSanction", plea).Get("id").Str, "accept": false, "answer": "Ton frère"})
		require.EqualValues(t, 1, s.erase(s.author, false).Get("runningSanctions").Int())
		assert.Empty(t, s.tablesHolding("Mon frère", "Ton frère"))
		assert.Equal(t, "CONFLICT", s.author.Code("AppealSanction", plea))
	})
}
