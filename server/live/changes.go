package live

import (
	"context"
	"fmt"
	"slices"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/space"
	"ruche/ent/village"
	"ruche/server/store"
)

// Kind is a kind of thing that changes.
type Kind string

// The kinds, which the API's schema describes.
const (
	settings  Kind = "SETTINGS"
	members   Kind = "MEMBERS"
	library   Kind = "LIBRARY"
	rewards   Kind = "REWARDS"
	cases     Kind = "CASES"
	sanctions Kind = "SANCTIONS"
	hearings  Kind = "HEARINGS"
	places    Kind = "VILLAGE"
	council   Kind = "COUNCIL"
	actions   Kind = "ACTIONS"
)

var kinds = []Kind{settings, members, library, rewards, cases, sanctions, hearings, places, council, actions}

// audience is who may hear of a change.
type audience string

// officers are those who may sanction.
const officers audience = "officers"

var staff, everyone = from(core.Moderator), from(core.Visitor)

func from(rank core.Rank) audience { return audience(min(rank, core.Moderator).String()) }

func only(memberID int) audience { return audience(fmt.Sprint("member ", memberID)) }

func topicOf(communityID int, kind Kind, to audience) store.Topic {
	return store.Topic(fmt.Sprint(store.Changed(communityID), ":", kind, ":", to))
}

// mostTopics bounds the members whom one transaction tells of their own changes, as a large import would. The others
// see them at their next reading.
const mostTopics = 200

// NoteChange observes the store: it signals each write to those who may read what was written.
func NoteChange(ctx context.Context, tx *store.Tx, write ent.Mutation, written ent.Value) error {
	if written == 0 {
		return nil
	}
	kind, readers := kindOf(write)
	if kind == "" {
		return nil
	}
	others, err := concerned(ctx, tx, written)
	noted := store.Local(tx, func() *[]store.Topic { return new([]store.Topic) })
	if len(*noted) >= mostTopics {
		others = nil
	}
	for _, to := range append(others, readers) {
		if topic := topicOf(tx.Community.ID, kind, to); !slices.Contains(*noted, topic) {
			*noted = append(*noted, topic)
			tx.AtEnd(func(context.Context) error { tx.Signal(topic); return nil }) // a refused verb signals nothing
		}
	}
	return err
}

// kindOf says what a write changes, and who reads every row of that type. It is empty for what no page shows.
func kindOf(write ent.Mutation) (Kind, audience) {
	switch write.Type() {
	case ent.TypeCommunity:
		if sets(write, community.FieldName, community.FieldTimeZone, community.FieldLocale, community.FieldIsVillage) {
			return settings, everyone
		} else if sets(write, community.FieldSettings, community.FieldLogChannelID, community.FieldAlertChannelID, community.FieldJailChannelID) {
			return settings, staff
		}
	case ent.TypeRole, ent.TypeGoal, ent.TypeReportCategory:
		return settings, everyone
	case ent.TypeLadder:
		return settings, officers
	case ent.TypeCategory, ent.TypeChannel, ent.TypeBlacklistEntry, ent.TypeToken, ent.TypeSearchAlias:
		return settings, staff
	case ent.TypeMember:
		if write.Op() == ent.OpUpdate && sets(write, member.FieldRank) { // after a change of roles or a departure, which all see in Discord
			return members, everyone
		} else if sets(write, member.FieldName, member.FieldRank, member.FieldRoles, member.FieldTimedOutUntil, member.FieldJailed, member.FieldEraseAt) {
			return members, staff
		}
	case ent.TypeResource, ent.TypeTag, ent.TypeVote, ent.TypeMissedSearch:
		return library, staff
	case ent.TypeLedgerEntry, ent.TypeAward, ent.TypeInvestment, ent.TypeActiveDay, ent.TypePodiumPlace, ent.TypeSuggestion:
		return rewards, staff
	case ent.TypeModerationCase, ent.TypeReport:
		return cases, staff
	case ent.TypeSanction, ent.TypeWarning, ent.TypeAppeal:
		return sanctions, officers
	case ent.TypeHearing:
		return hearings, staff
	case ent.TypeVillage:
		if sets(write, village.FieldArticles, village.FieldContact) {
			return places, everyone
		}
		return council, from(core.Member)
	case ent.TypeSpace, ent.TypeGuest:
		return places, staff
	case ent.TypeMotion:
		return council, from(core.Member)
	case ent.TypeAction:
		return actions, staff
	}
	return "", ""
}

func sets(write ent.Mutation, fields ...string) bool {
	return slices.ContainsFunc(fields, func(name string) bool {
		_, set := write.Field(name)
		return set || write.FieldCleared(name)
	})
}

// concerned returns who else may read one row.
func concerned(ctx context.Context, tx *store.Tx, written ent.Value) ([]audience, error) {
	var memberID int
	switch row := written.(type) {
	case *ent.Member:
		memberID = row.ID
	case *ent.LedgerEntry:
		memberID = row.MemberID
	case *ent.Award:
		memberID = row.MemberID
	case *ent.Investment:
		memberID = row.MemberID
	case *ent.Suggestion:
		memberID = row.AuthorID
	case *ent.Sanction:
		memberID = row.MemberID
	case *ent.Warning:
		memberID = row.MemberID
	case *ent.Hearing:
		memberID = row.MemberID
	case *ent.Appeal:
		contested, err := tx.DB.Sanction.Get(ctx, row.SanctionID)
		if err != nil {
			return nil, err
		}
		memberID = contested.MemberID
	case *ent.Space:
		if row.Purpose == space.PurposeHouse { // all may knock
			return []audience{from(core.Newcomer)}, nil
		}
		return []audience{from(row.ReadRank)}, nil
	case *ent.Guest:
		house, err := tx.DB.Space.Get(ctx, row.SpaceID)
		if err != nil || house.HostID == nil {
			return nil, err
		}
		return []audience{only(row.MemberID), only(*house.HostID)}, nil
	default:
		return nil, nil
	}
	return []audience{only(memberID)}, nil
}
