package api

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/tidwall/gjson"

	"ruche/ent/token"
	"ruche/test/stack"
)

func (s *scene) reason(key string) string {
	return s.Bot.Call("ReportCategories", vars{"includeRetired": true}).Get(`#(key=="` + key + `").id`).Str
}

func (s *scene) reportOn(resource, key string) vars {
	return vars{"input": vars{"resourceID": resource, "categoryID": s.reason(key)}}
}

func (s *scene) messageReport(author stack.Client, key, text string) vars {
	return vars{"input": vars{
		"channelID": "50", "messageID": "51", "authorDiscordID": author.ID, "authorName": "Auteur", "text": text, "categoryID": s.reason(key),
	}}
}

func (s *scene) crowd(size int) (members []stack.Client) {
	for range size {
		members = append(members, s.Join("MEMBER"))
	}
	return members
}

func (s *scene) openCase(resource string) gjson.Result {
	return s.moderator.Call("OpenCase", id(resource)).Get("openCase")
}

// reportedBy has each member report the resource, and returns its case.
func (s *scene) reportedBy(resource, key string, reporters ...stack.Client) string {
	report := s.reportOn(resource, key)
	for _, reporter := range reporters {
		reporter.Call("ReportResource", report)
	}
	return s.openCase(resource).Get("id").Str
}

// notices drains the outbox, and returns each member's notices as "KIND xp".
func (s *scene) notices() map[string][]string {
	told := map[string][]string{}
	for _, action := range s.drain("SEND_NOTICE") {
		to := action.Get("member.discordID").Str
		told[to] = append(told[to], action.Get("notice.kind").Str+" "+action.Get("notice.xp").Raw)
	}
	return told
}

func TestEachCategoryAlertsAtExactlyItsThresholdOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		reporters := s.crowd(11)
		for key, threshold := range map[string]int{"illegal": 1, "minors": 1, "sexual": 1, "harassment": 5, "other": 7, "spam": 10} {
			shared := s.Share(s.author, nil)
			for count := 1; count <= threshold+1; count++ {
				s.reportedBy(shared, key, reporters[count-1])
				open := s.openCase(shared)
				assert.EqualValues(t, count, open.Get("reportCount").Int())
				assert.Equal(t, count >= threshold, open.Get("alerted").Bool(), "%s at %d", key, count)
			}
			assert.Equal(t, []string{key}, texts(s.openCase(shared), "alerts.#.category.key"))
			assert.Equal(t, threshold == 1, s.openCase(shared).Get("priority").Str == "HIGH", key)
		}
		assert.Equal(t, map[string][]string{s.author.ID: {"REPORTED 0", "REPORTED 0", "REPORTED 0"}}, s.notices(), "for the normal ones only")
	})
}

func TestRacingReportsAlertOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		reporters, servers := s.crowd(11), []*stack.Stack{s.server, s.server.Twin()}
		for _, key := range []string{"illegal", "minors", "sexual", "harassment", "other", "spam"} {
			shared := s.Share(s.author, nil)
			report := s.reportOn(shared, key)
			codes := together(12, func(i int) stack.Response { return reporters[i%11].Via(servers[i%2]).Try("ReportResource", report) })
			assert.Equal(t, map[string]int{"": 11, "CONFLICT": 1}, codes)
			assert.EqualValues(t, 11, s.openCase(shared).Get("reportCount").Int())
			assert.Equal(t, []string{key}, texts(s.openCase(shared), "alerts.#.category.key"))
		}
		assert.Len(t, s.drain("SYNC_ALERTS"), 6)
		assert.Len(t, column(s.events("CASE_ALERTED"), "id"), 6)
	})
}

func TestCategoriesCountApartAndFollowTheirSettings(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		reporters, shared := s.crowd(6), s.Share(s.author, nil)
		s.reportedBy(shared, "harassment", reporters[:2]...)
		s.reportedBy(shared, "spam", reporters[2:]...)
		assert.Equal(t, []string{"4", "2"}, texts(s.openCase(shared), "tallies.#.count"))

		s.Owner.Call("UpdateReportCategory", edit(s.reason("spam"), vars{"threshold": 5}))
		assert.False(t, s.openCase(shared).Get("alerted").Bool())
		s.Owner.Call("UpdateReportCategory", edit(s.reason("spam"), vars{"threshold": 3}))
		s.Owner.Call("UpdateReportCategory", edit(s.reason("harassment"), vars{"threshold": 2, "priority": "HIGH", "retired": true}))
		assert.Equal(t, []string{"spam", "harassment"}, texts(s.openCase(shared), "alerts.#.category.key"))
		assert.Equal(t, "HIGH", s.openCase(shared).Get("priority").Str)
		assert.Equal(t, "INVALID", s.reader.Code("ReportResource", s.reportOn(shared, "harassment")))

		create := func(key string, threshold int) stack.Refusal {
			return s.Owner.Try("CreateReportCategory", vars{"input": vars{"key": key, "name": "Plagiat", "englishName": "Plagiarism", "threshold": threshold}}).Refusal()
		}
		assert.Equal(t, "key", create("Plagiat !", 2).Field)
		assert.Equal(t, "threshold", create("plagiat", 0).Field)
		assert.Equal(t, "CONFLICT", create("spam", 2).Code)
		assert.Empty(t, create("plagiat", 2).Code)
		assert.Equal(t, []string{"illegal", "minors", "sexual", "other", "spam", "plagiat"}, texts(s.reader.Call("ReportCategories", nil), "#.key"))
		assert.Equal(t, "Plagiat", s.reader.Call("ReportCategories", nil).Get("5.name").Str)
		assert.Equal(t, "Plagiarism", s.reader.With("Accept-Language", "en").Call("ReportCategories", nil).Get("5.name").Str)
	})
}

func TestQueueOrder(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call("UpdateReportCategory", edit(s.reason("other"), vars{"threshold": 1}))
		for _, key := range []string{"spam", "other", "spam", "illegal", "minors"} {
			s.reportedBy(s.Share(s.author, nil), key, s.reader)
		}
		first := s.moderator.Call("Cases", vars{"first": 3})
		assert.Equal(t, []string{"4", "5", "2"}, column(first, "number"))
		assert.Equal(t, []string{"1", "3"}, column(s.moderator.Call("Cases", vars{"after": first.Get("pageInfo.endCursor").Str}), "number"))
		assert.Empty(t, column(s.moderator.Call("Cases", vars{"aboutDiscordID": s.reader.ID}), "number"))

		s.drain("")
		s.Owner.Call("UpdateCommunity", vars{"input": vars{"alertChannelID": "70"}})
		assert.Len(t, s.drain("SYNC_ALERTS"), 3, "alerts that had nowhere to go")
	})
}

func TestAReportIsForGoodAndNotOnOneself(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		before, long := s.server.Dump(), s.reportOn(shared, "spam")
		long["input"].(vars)["comment"] = strings.Repeat("a", 1001)
		assert.Equal(t, "comment", s.reader.Try("ReportResource", long).Refusal().Field)
		assert.Equal(t, "FORBIDDEN", s.author.Code("ReportResource", s.reportOn(shared, "spam")))
		assert.Equal(t, "categoryID", s.reader.Try("ReportResource", s.reportOn(shared, "none")).Refusal().Field)
		assert.Equal(t, before, s.server.Dump())

		first := s.reportedBy(shared, "spam", s.reader)
		s.moderator.Call("DecideCase", verdict(first, "DISMISSED", nil))
		assert.Equal(t, "CONFLICT", s.reader.Code("ReportResource", s.reportOn(shared, "other")))
		assert.NotEqual(t, first, s.reportedBy(shared, "spam", s.Owner))
	})
}

func TestAReportedMessageIsKeptAsEvidence(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		assert.Equal(t, "FORBIDDEN", s.personal(s.reader, token.ScopeMember).Code("ReportMessage", s.messageReport(s.author, "spam", "inventé")))
		s.reader.Call("ReportMessage", s.messageReport(s.author, "harassment", "Une insulte"))
		s.Owner.Call("ReportMessage", s.messageReport(s.author, "harassment", "Pardon"))

		open := s.moderator.Call("Cases", nil).Get("edges.0.node")
		assert.Equal(t, "Une insulte", open.Get("message.text").Str)
		assert.Equal(t, "https://discord.com/channels/"+s.Guild+"/50/51", open.Get("message.url").Str)
		assert.Equal(t, []string{"Pardon", ""}, texts(open, "reports.edges.#.node.messageText"))

		decided := s.moderator.Call("DecideCase", verdict(open.Get("id").Str, "UPHELD", vars{"removeTarget": true}))
		assert.Equal(t, "Offensant / harcèlement ou menace", decided.Get("reason").Str)
		assert.Contains(t, column(s.moderator.Call("Actions", nil), "kind"), "DELETE_MESSAGE")
		assert.Equal(t, map[string][]string{
			s.author.ID: {"MESSAGE_REMOVED 0"}, s.reader.ID: {"REPORT_UPHELD 55"}, s.Owner.ID: {"REPORT_UPHELD 55"},
		}, s.notices())
	})
}

func TestReportingAPostReportsItsResource(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.mirrorForum()
		s.post(shared, "51")
		s.reader.Call("ReportMessage", s.messageReport(s.As("999"), "spam", "Le post"))
		assert.EqualValues(t, 1, s.openCase(shared).Get("reportCount").Int())
	})
}

func TestHistoryOfAReportedResourceNamesItsVoters(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared, late := s.Share(s.author, nil), s.Join("MEMBER")
		s.reader.Call("Vote", ballot(shared, "USEFUL"))
		assert.Empty(t, column(s.events("VOTE_RECORDED"), "id"))
		s.reportedBy(shared, "spam", s.Owner, late)
		late.Call("Vote", ballot(shared, "USELESS"))
		s.reader.Call("Vote", ballot(shared, nil))

		votes := s.moderator.Call("Events", vars{"where": vars{"targetID": shared, "kind": "VOTE_RECORDED"}})
		assert.Equal(t, []string{s.reader.ID, late.ID, s.reader.ID}, column(votes, "actor.discordID"))
		assert.Equal(t, []string{"", "USELESS", "USEFUL"}, column(votes, "after.vote"))
		assert.Equal(t, "USEFUL", votes.Get("edges.0.node.before.vote").Str)
		assert.Equal(t, []string{late.ID, s.Owner.ID}, column(s.events("REPORT_FILED"), "actor.discordID"))
	})
}

func TestAnAuthorWhoIsStaffNeverLearnsTheReporters(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.moderator, nil)
		s.reader.Call("Vote", ballot(shared, "USELESS"))
		open := s.reportedBy(shared, "illegal", s.reader)
		assert.Equal(t, "FORBIDDEN", s.moderator.Code("DecideCase", verdict(open, "DISMISSED", nil)))
		assert.Equal(t, "FORBIDDEN", s.moderator.Code("Voters", id(shared)))
		assert.Contains(t, s.Owner.Call("DecideCase", verdict(open, "UPHELD", nil)).Raw, s.reader.ID)

		for operation, arguments := range map[string]vars{"Cases": {"decided": true}, "Events": nil, "Actions": nil} {
			assert.Contains(t, s.Owner.Call(operation, arguments).Raw, s.reader.ID, operation)
			assert.NotContains(t, s.moderator.Call(operation, arguments).Raw, s.reader.ID, operation)
		}
		assert.Zero(t, s.moderator.Call(`{ member(discordID: "`+s.reader.ID+`") { reports { totalCount } } }`, nil).Get("reports.totalCount").Int())
	})
}
