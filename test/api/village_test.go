package api

import (
	"net/http"
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/mail"
	"ruche/test/stack"
)

func (s *scene) becomeVillage() { s.Owner.Call("SetUpVillage", nil) }

func (s *scene) summon(target stack.Client, ground string) string {
	return s.Owner.Call("Summon", vars{"input": vars{"discordID": target.ID, "article": 2, "ground": ground, "facts": "Des faits précis."}}).Get("id").Str
}

func (s *scene) banish(target stack.Client) {
	hearing := s.summon(target, "FRAUD")
	target.Call("AcknowledgeHearing", vars{"id": hearing, "stage": "SUMMONED"})
	s.Owner.Call("DecideHearing", edit(hearing, vars{"kind": "BANISHMENT", "reason": "Fraude"}))
	target.Call("AcknowledgeHearing", vars{"id": hearing, "stage": "DECIDED"})
	s.Owner.Call("CarryOutHearing", id(hearing))
}

// postbox is the stack's, with what these tests ask of it.
type postbox struct {
	*stack.Postbox
	relay *mail.Relay
}

func newPostbox(t *testing.T) *postbox {
	box := stack.NewPostbox(t)
	return &postbox{box, box.Relay}
}

// askCode has a code sent to an address, and returns it.
func (p *postbox) askCode(t *testing.T, member stack.Client, address string) vars {
	t.Helper()
	member.Call("SetEmail", vars{"address": address})
	return vars{"code": p.NextCode()}
}

func withPostbox(t *testing.T, test func(*testing.T, *scene, *postbox)) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		box := newPostbox(t)
		s := newScene(t, database, stack.WithMail(box.relay))
		s.becomeVillage()
		test(t, s, box)
	})
}

func TestVillageEmailGoesOnlyToAConfirmedAddress(t *testing.T) {
	withPostbox(t, func(t *testing.T, s *scene, box *postbox) {
		assert.Equal(t, "address", s.author.Try("SetEmail", vars{"address": "ada@example.org\r\nBcc: x@example.org"}).Refusal().Field)
		guessed := box.askCode(t, s.reader, "bob@example.org")
		for range 5 {
			assert.Equal(t, "INVALID", s.reader.Code("ConfirmEmail", vars{"code": "AAAAAAAA"}))
		}
		assert.Equal(t, "INVALID", s.reader.Code("ConfirmEmail", guessed), "five tries are all there is")
		s.summon(s.reader, "ORDINARY")

		s.author.Call("ConfirmEmail", box.askCode(t, s.author, "ada@example.org"))
		hearing := s.summon(s.author, "ORDINARY")
		summons := box.Next()
		for _, part := range []string{"ada@example.org", "Article 2, Courtoisie", "Des faits précis.", "18/01/2027 à 10:00"} {
			assert.Contains(t, summons, part)
		}
		s.author.Call("Defend", vars{"id": hearing, "text": "Non."})
		s.moderator.Call("DecideHearing", edit(hearing, vars{"reason": "Rien d’établi"}))
		assert.Contains(t, box.Next(), "aucune sanction")
	})
}

func TestVillageStaffSeeARefusedEmailButNotItsAddress(t *testing.T) {
	withPostbox(t, func(t *testing.T, s *scene, _ *postbox) {
		socket := s.subscribe(s.moderator, `subscription { botStatus { undelivered } }`, nil)
		assert.Equal(t, "address", s.author.Try("SetEmail", vars{"address": "nobody@example.org"}).Refusal().Field)
		s.until(socket, "undelivered", "1")
		assert.Equal(t, []string{"le serveur SMTP a répondu 550"}, column(s.moderator.Call("Actions", vars{"state": "UNDELIVERABLE"}), "error"))
	})
}

func TestVillageBanishmentCoversAnEmailAndAnAddressAndEndsSessions(t *testing.T) {
	withPostbox(t, func(t *testing.T, s *scene, box *postbox) {
		signsIn := func(who stack.Client, from string) bool {
			return redeem(s.Visitor.With("X-Forwarded-For", from), s.loginSecret(who)).Status == http.StatusNoContent
		}
		s.reader.Call("ConfirmEmail", box.askCode(t, s.reader, "Ada+bis@example.org"))
		s.author.Call("ConfirmEmail", box.askCode(t, s.author, "ada@example.org"))
		browser := s.signIn(s.author)
		require.True(t, signsIn(s.author, "192.0.2.1"))
		s.banish(s.author)

		assert.Equal(t, "UNAUTHENTICATED", browser.Code("Resources", nil))
		assert.False(t, signsIn(s.author, "192.0.2.9"))
		assert.False(t, signsIn(s.reader, "192.0.2.8"), "another account, under the same e-mail address")
		assert.False(t, signsIn(s.Join("NEWCOMER"), "192.0.2.1"), "a new account, from the same place")
		assert.True(t, signsIn(s.Join("MEMBER"), "192.0.2.1"), "a classmate")
		assert.True(t, signsIn(s.Join("NEWCOMER"), "192.0.2.2"))

		banishment := id(column(s.sanctionsOf(s.author), "id")[0])
		assert.Equal(t, "FORBIDDEN", s.moderator.Code("LiftSanction", banishment))
		s.Owner.Call("LiftSanction", banishment)
		assert.True(t, signsIn(s.reader, "192.0.2.8"))
	})
}

func TestVillageVisitorsWriteToTheStaffButNotOften(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		write := func(from string) stack.Response {
			letter := url.Values{"name": {"Zoé"}, "replyTo": {"zoe@example.org"}, "text": {"Comment entrer ?"}}
			return s.Visitor.With("X-Forwarded-For", from).Send(http.MethodPost, "/contact/"+s.Guild, "application/x-www-form-urlencoded", []byte(letter.Encode()))
		}
		assert.Equal(t, http.StatusNotFound, write("192.0.2.1").Status)
		s.becomeVillage()
		for range 3 {
			assert.Contains(t, write("192.0.2.1").Body, "est parvenu")
		}
		refused := write("192.0.2.1")
		assert.Equal(t, http.StatusTooManyRequests, refused.Status)
		assert.Contains(t, refused.Body, "Comment entrer ?")
		assert.Equal(t, http.StatusOK, write("192.0.2.2").Status)
		assert.Len(t, column(s.events("VISITOR_WROTE"), "reason"), 4)
	}, stack.WithRateLimit(60))
}

func TestVillageRanksComeAndGoWithTheSwitch(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		arrival := s.Join("NEWCOMER")
		rank := func() string { return arrival.Call(`{ viewer { rank } }`, nil).Get("rank").Str }
		s.becomeVillage()
		assert.Equal(t, "VISITOR", rank())
		assert.Contains(t, arrival.Try("ShareResource", s.Draft(nil)).Refusal().Message, "Accept the village’s code")
		assert.Equal(t, "CONFLICT", s.Owner.Code("MapRole", vars{"roleID": s.Guild, "rank": "MEMBER"}))

		s.Owner.Call(`mutation { closeVillage { id } }`, nil)
		assert.Equal(t, "NEWCOMER", rank())
		assert.Equal(t, "CONFLICT", s.author.Code(`mutation { openHouse(name: "Chez moi") { id } }`, nil))
	})
}
