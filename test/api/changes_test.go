package api

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func (s *scene) watchChanges(viewer stack.Client) *stack.Socket {
	socket := s.subscribe(viewer, `subscription { changed }`, nil)
	require.Len(s.t, socket.Next().Value().Array(), 10, "the first message has every kind")
	return socket
}

// heardUntil returns the kinds that a socket tells, up to the message that has the last one.
func (s *scene) heardUntil(socket *stack.Socket, last string) (heard []string) {
	for !slices.Contains(heard, last) {
		next := socket.Next()
		require.Empty(s.t, next.Refusal().Code, next.Body)
		heard = append(heard, texts(next.Value(), "@this")...)
	}
	return heard
}

func TestEachViewerHearsOnlyOfTheChangesThatTheyMayRead(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		staff, sanctioned, bystander := s.watchChanges(s.moderator), s.watchChanges(s.author), s.watchChanges(s.reader)

		reporter := s.Join("MEMBER")
		s.Share(reporter, nil)
		reporter.Call("ReportMessage", s.messageReport(s.author, "spam", "texte"))
		s.sanction("sanction", s.author)
		assert.Subset(t, s.heardUntil(staff, "SANCTIONS"), []string{"MEMBERS", "LIBRARY", "REWARDS", "CASES", "ACTIONS"})
		assert.Subset(t, []string{"SANCTIONS", "MEMBERS"}, s.heardUntil(sanctioned, "SANCTIONS"))

		s.forbid("WORD", "casino")
		s.heardUntil(staff, "SETTINGS")
		s.Share(s.reader, nil)
		assert.Equal(t, []string{"REWARDS"}, s.heardUntil(bystander, "REWARDS"), "their own XP, and nothing of the rest")
		s.Owner.Call("UpdateCommunity", vars{"input": vars{"timeZone": "Europe/London"}})
		s.heardUntil(bystander, "SETTINGS")
	})
}

func TestChangesFollowTheViewersRights(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		assert.Equal(t, "UNAUTHENTICATED", s.subscribe(s.Visitor, `subscription { changed }`, nil).Next().Refusal().Code)

		demoted, promoted := s.watchChanges(s.moderator), s.watchChanges(s.reader)
		s.SetRoles(s.moderator, "MEMBER")
		s.SetRoles(s.reader, "MODERATOR")
		s.heardUntil(demoted, "MEMBERS")
		s.heardUntil(promoted, "MEMBERS")
		s.Share(s.moderator, nil)
		s.heardUntil(promoted, "LIBRARY")
		assert.NotContains(t, s.heardUntil(demoted, "REWARDS"), "LIBRARY")

		browser := s.signIn(s.author)
		socket := s.watchChanges(browser)
		browser.Send("POST", "/auth/logout", "", nil)
		assert.Equal(t, "UNAUTHENTICATED", ending(socket))
	})
}

func TestChangesReachTheViewersOfAnotherServer(t *testing.T) {
	t.Parallel()
	s := newScene(t, stack.OnPostgres)
	socket := s.watchChanges(s.author.Via(s.server.Twin()))
	s.sanction("sanction", s.author)
	assert.Contains(t, s.heardUntil(socket, "SANCTIONS"), "SANCTIONS")
}
