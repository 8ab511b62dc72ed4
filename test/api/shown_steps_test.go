package api

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

const shownFields = "discordID,step,kind,minutes,opensHearing"

// shownSteps returns a case's steps on a ladder, as a form sends them back.
func (s *scene) shownSteps(of string) json.RawMessage {
	const query = `query($id: ID!) { node(id: $id) { ... on Case { nextSteps { ladder { key } ` + shownFields + ` } } } }`
	return json.RawMessage(s.moderator.Call(query, id(of)).Get(`nextSteps.#(ladder.key=="sanction")#.{` + shownFields + `}`).Raw)
}

func nextStep(viewer stack.Client, ladder, userID string) gjson.Result {
	const query = `query($ladder: String!, $id: Snowflake!) { nextStep(ladder: $ladder, discordID: $id) { obstacle ` + shownFields + ` } }`
	return viewer.Call(query, vars{"ladder": ladder, "id": userID})
}

func (s *scene) lengthenFirstStep() {
	steps := []vars{{"kind": "TIMEOUT", "minutes": 28 * 24 * 60}, {"kind": "TIMEOUT", "minutes": 28 * 24 * 60}, {"kind": "BAN"}}
	s.Owner.Call(`mutation($steps: [LadderStepInput!]) { updateLadder(key: "sanction", input: {steps: $steps}) { key } }`, vars{"steps": steps})
}

func TestAVerdictGivesOnlyTheStepThatItNames(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		open := s.reportedBy(shared, "spam", s.reader)
		s.applied("sanction", s.author)
		s.applied("sanction", s.author)
		decide := func(step int) stack.Refusal {
			return s.moderator.Try("DecideCase", verdict(open, "UPHELD", vars{"removeTarget": true, "ladder": "sanction", "step": step})).Refusal()
		}

		late := decide(2)
		assert.Equal(t, "CONFLICT", late.Code)
		assert.EqualValues(t, 3, late.Details.Get("step").Int())
		assert.Equal(t, open, s.openCase(shared).Get("id").Str)
		assert.Equal(t, []int{2, 50, 0}, []int{s.warnings("sanction", s.author), s.XP(s.author), s.XP(s.reader)})

		assert.Equal(t, "INVALID", s.moderator.Code("DecideCase", verdict(open, "UPHELD", vars{"step": 3})), "no ladder")
		assert.Empty(t, decide(3).Code)
		assert.Equal(t, "BAN", column(s.sanctionsOf(s.author), "kind")[0])
	})
}

func TestAnEditedLadderIsNotGivenUnseen(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		open := s.reportedBy(s.Share(s.author, nil), "spam", s.reader)
		decide := func(shown json.RawMessage) string {
			return s.moderator.Code("DecideCase", verdict(open, "UPHELD", vars{"ladder": "sanction", "step": 1, "shown": shown}))
		}
		stranger := stack.Snowflake()
		give := func(shown gjson.Result) string {
			input := vars{"ladder": "sanction", "discordID": stranger, "reason": "Spam", "shown": json.RawMessage(shown.Get("{" + shownFields + "}").Raw)}
			return s.moderator.Code("SanctionMember", vars{"input": input})
		}
		ofCase, ofStranger := s.shownSteps(open), nextStep(s.moderator, "sanction", stranger)
		s.lengthenFirstStep()

		assert.Equal(t, []string{"CONFLICT", "CONFLICT"}, []string{decide(ofCase), give(ofStranger)})
		assert.Equal(t, []string{"", ""}, []string{decide(s.shownSteps(open)), give(nextStep(s.moderator, "sanction", stranger))})
		assert.Equal(t, []string{"40320"}, column(s.sanctionsOf(s.author), "minutes"))
	})
}

func TestEachSuspectGetsTheStepThatWasShownForThem(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		accounts, resources := s.brigade(s.author)
		open := s.moderator.Call("DetectCheating", nil).Get("0.id").Str
		s.applied("sanction", accounts[0])
		confirm := func(more vars) stack.Refusal {
			return s.moderator.Try("DecideCase", verdict(open, "UPHELD", more)).Refusal()
		}
		for _, step := range []int{1, 2} {
			assert.Equal(t, "CONFLICT", confirm(vars{"ladder": "sanction", "step": step}).Code, "one number can't stand for two steps")
		}

		shown := s.shownSteps(open)
		s.applied("sanction", accounts[1])
		assert.Equal(t, "step", confirm(vars{"ladder": "sanction", "shown": shown}).Field)

		shown = s.shownSteps(open)
		late := s.dayOld()
		voteOnAll([]stack.Client{late}, resources, "USELESS")
		require.Len(t, s.moderator.Call("DetectCheating", nil).Array(), 1)
		assert.Equal(t, "CONFLICT", confirm(vars{"ladder": "sanction", "shown": shown}).Code)
		assert.Equal(t, "CONFLICT", confirm(vars{"suspectDiscordIDs": texts(gjson.ParseBytes(shown), "#.discordID")}).Code)
		assert.Zero(t, s.XP(late))

		s.applied("sanction", accounts[2])
		assert.Empty(t, confirm(vars{"ladder": "sanction", "shown": shown, "spareDiscordIDs": []string{late.ID, accounts[2].ID}}).Code)
		for i, want := range []int{2, 2, 1, 1, 1} {
			assert.Equal(t, want, s.warnings("sanction", accounts[i]), i)
		}
	})
}

func TestAVerdictDeletesRepliesByDefaultOnlyInAHighPriorityCase(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for _, given := range []struct {
			category string
			asked    any
			deleted  bool
		}{{"spam", nil, false}, {"spam", true, true}, {"illegal", nil, true}, {"illegal", false, false}} {
			open := s.reportedBy(s.Share(s.author, nil), given.category, s.reader)
			assert.Equal(t, "deleteReplies", s.moderator.Try("DecideCase", verdict(open, "UPHELD", vars{"deleteReplies": true})).Refusal().Field)
			s.moderator.Call("DecideCase", verdict(open, "UPHELD", vars{"removeTarget": true, "deleteReplies": given.asked}))
			assert.Equal(t, given.deleted, s.events("CASE_DECIDED").Get("edges.0.node.after.repliesDeleted").Bool(), given)
		}
	})
}

func TestAnObstacleIsTheRefusalThatItsVerbWouldGive(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.moderator, s.Owner = s.moderator.With("Accept-Language", "fr"), s.Owner.With("Accept-Language", "fr")
		colleague := s.Join("MODERATOR")
		open := s.reportedBy(s.Share(s.moderator, nil), "spam", s.reader)
		running := s.Owner.Call("SanctionMember", order("ban", colleague.ID)).Get("id").Str
		s.drain("")
		appeal := colleague.Call("AppealSanction", vars{"id": running, "text": "Pardon."}).Get("id").Str
		failed := s.Owner.Call("SanctionMember", order("sanction", colleague.ID)).Get("id").Str
		for leased := s.lease(); len(leased) > 0; leased = s.lease() {
			for _, action := range leased {
				refusal := held(action)
				refusal["failure"] = vars{"kind": "PERMANENT", "error": "Refusé"}
				s.Bot.Call("FailAction", refusal)
			}
		}

		for _, control := range []struct {
			of, field, verb string
			arguments       vars
		}{
			{open, "Case { obstacle }", "DecideCase", verdict(open, "DISMISSED", nil)},
			{failed, "Sanction { obstacle: retryObstacle }", "RetrySanction", id(failed)},
			{running, "Sanction { obstacle: liftObstacle }", "LiftSanction", id(running)},
			{appeal, "Appeal { obstacle }", "DecideAppeal", vars{"id": appeal, "accept": false}},
		} {
			obstacle := func(viewer stack.Client) string {
				return viewer.Call(`query($id: ID!) { node(id: $id) { ... on `+control.field+` } }`, id(control.of)).Get("obstacle").Str
			}
			refusal := s.moderator.Try(control.verb, control.arguments).Refusal()
			assert.Equal(t, "FORBIDDEN", refusal.Code, control.verb)
			assert.Equal(t, refusal.Message, obstacle(s.moderator))
			assert.Empty(t, obstacle(s.Owner))
			s.Owner.Call(control.verb, control.arguments)
			assert.Equal(t, s.Owner.Try(control.verb, control.arguments).Refusal().Message, obstacle(s.Owner), "once done")
		}

		byRank := s.moderator.Try("SanctionMember", order("ban", colleague.ID)).Refusal().Message
		assert.Equal(t, byRank, nextStep(s.moderator, "ban", colleague.ID).Get("obstacle").Str)
		const warned = `{ warned(ladder: "ban") { edges { node { resetObstacle } } } }`
		assert.Equal(t, []string{byRank}, column(s.moderator.Call(warned, nil), "resetObstacle"))
		assert.Equal(t, []string{""}, column(s.Owner.Call(warned, nil), "resetObstacle"))
	})
}

func TestInAVillageAStepForGoodIsShownAsASummonsAndOfferedOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call(`mutation { createLadder(input: {key: "k", name: "n", steps: [{kind: BAN}]}) { key } }`, nil)
		s.becomeVillage()
		assert.True(t, s.Owner.Call(`query($id: Snowflake!) { warnings(ladder: "k", discordID: $id) { nextOpensHearing } }`, id(s.author.ID)).Get("nextOpensHearing").Bool())

		obstacle := func() string {
			return s.Owner.With("Accept-Language", "en").Call(`query($id: Snowflake!) { nextStep(ladder: "k", discordID: $id) { obstacle } }`, id(s.author.ID)).Get("obstacle").Str
		}
		assert.Empty(t, obstacle())
		s.summon(s.author, "ORDINARY")
		assert.Contains(t, obstacle(), "already has a hearing open")
	})
}
