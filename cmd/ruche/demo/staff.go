package demo

import (
	"context"
	"fmt"
	"time"

	"ruche/bot/api"
)

// first returns the id of the first item of a list, which the query names `list`.
func (s *School) first(ctx context.Context, query string, variables map[string]any) string {
	var found struct {
		List struct {
			Edges []struct{ Node struct{ ID string } }
		}
	}
	if s.ask(ctx, s.as(owner), query, variables, &found); len(found.List.Edges) == 0 {
		s.check(fmt.Errorf("nothing answers %s", query))
		return ""
	}
	return found.List.Edges[0].Node.ID
}

// decide plans a verdict on the open case about a member.
func (s *School) decide(at time.Time, staff, about string, verdict api.DecideCaseInput) {
	s.at(at, func(ctx context.Context) {
		id := s.first(ctx, `query ($user: Snowflake) { list: cases(aboutDiscordID: $user) { edges { node { id } } } }`,
			map[string]any{"user": s.people[about].ID})
		s.did(api.DecideCase(ctx, s.as(staff), id, verdict))
	})
}

func (s *School) sanction(at time.Time, staff, ladder, member, reason string) {
	s.at(at, func(ctx context.Context) {
		s.did(api.SanctionMember(ctx, s.as(staff), api.SanctionMemberInput{Ladder: ladder, DiscordID: s.people[member].ID, Reason: &reason}))
	})
}

// serve plans the start and the end of a sanction that is over by today.
func (s *School) serve(from time.Time, length time.Duration) {
	s.at(from.Add(time.Second), s.enforce)
	s.at(from.Add(length+2*time.Second), s.enforce)
}

// appeal plans a member's appeal of their latest sanction.
func (s *School) appeal(at time.Time, member, text string) {
	s.at(at, func(ctx context.Context) {
		id := s.first(ctx, `query ($user: Snowflake) { list: sanctions(where: {discordID: $user}) { edges { node { id } } } }`,
			map[string]any{"user": s.people[member].ID})
		s.ask(ctx, s.as(member), `mutation ($id: ID!, $text: String!) { appealSanction(id: $id, text: $text) { id } }`,
			map[string]any{"id": id, "text": text}, nil)
	})
}

// answer plans an admin's answer to the appeal that waits.
func (s *School) answer(at time.Time, accept bool, text string) {
	s.at(at, func(ctx context.Context) {
		s.did(api.DecideAppeal(ctx, s.as(admin), s.first(ctx, `{ list: appeals { edges { node { id } } } }`, nil), accept, &text))
	})
}
