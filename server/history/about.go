package history

import (
	"entgo.io/ent/dialect/sql"
	"entgo.io/ent/dialect/sql/sqljson"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/ledgerentry"
	"ruche/ent/member"
	"ruche/ent/moderationcase"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/server/auth"
)

// concerning matches what happened to a member or to their resources, the cases against them, their voided votes and
// the verdicts that cost them XP. It follows the rows that events refer to, so it holds for events of any age.
func concerning(userID core.Snowflake, viewer *auth.Viewer) predicate.Event {
	ours := viewer.Community.ID
	who := member.And(member.CommunityID(ours), member.DiscordID(userID))
	them := rowsOf(member.Table, member.FieldID, who)
	lost := rowsOf(ledgerentry.Table, ledgerentry.FieldCaseID, ledgerentry.AmountLT(0), among(ledgerentry.FieldMemberID, them))
	costly := []predicate.ModerationCase{among(moderationcase.FieldID, lost)}
	if self := viewer.Member; self != nil && self.DiscordID != userID { // it would tell them who reported them
		costly = append(costly, moderationcase.Or(moderationcase.AuthorIDIsNil(), moderationcase.AuthorIDNEQ(self.ID)))
	}
	return anyOf(
		targets(ent.TypeMember, them),
		event.And(targets(ent.TypeResource, rowsOf(resource.Table, resource.FieldID, among(resource.FieldAuthorID, them))), event.KindNEQ(event.KindVoteRecorded)),
		targets(ent.TypeModerationCase, rowsOf(moderationcase.Table, moderationcase.FieldID, moderationcase.CommunityID(ours), moderationcase.HasSubjectsWith(who))),
		event.And(event.CommunityID(ours), event.KindEQ(event.KindCaseDecided), stepOf(rowsOf(moderationcase.Table, moderationcase.FieldNumber, costly...))),
		event.And(event.CommunityID(ours), event.KindEQ(event.KindVoteVoided), func(s *sql.Selector) {
			s.Where(sqljson.ValueEQ(event.FieldBefore, userID.String(), sqljson.Path("voterDiscordID")))
		}),
	)
}

// subquery builds a query to put inside another.
type subquery func(outer *sql.Selector) *sql.Selector

// rowsOf selects one column of the rows that match.
func rowsOf[P ~func(*sql.Selector)](table, column string, which ...P) subquery {
	return func(outer *sql.Selector) *sql.Selector {
		builder := sql.Dialect(outer.Dialect())
		from := builder.Table(table)
		rows := builder.Select(from.C(column)).From(from)
		for _, narrow := range which {
			narrow(rows)
		}
		return rows
	}
}

func among(column string, values subquery) func(*sql.Selector) {
	return func(s *sql.Selector) { s.Where(sql.In(s.C(column), values(s))) }
}

// anyOf is event.Or as a union, each part of which can use its own index.
func anyOf(first predicate.Event, others ...predicate.Event) predicate.Event {
	return func(s *sql.Selector) {
		union := rowsOf(event.Table, event.FieldID, first)(s)
		for _, other := range others {
			union.UnionAll(rowsOf(event.Table, event.FieldID, other)(s))
		}
		s.Where(sql.In(s.C(event.FieldID), union))
	}
}

func targets(typeName string, keys subquery) predicate.Event {
	return event.And(event.TargetType(typeName), among(event.FieldTargetKey, keys))
}

// stepOf matches the events of the cases that have these numbers.
func stepOf(numbers subquery) predicate.Event {
	return func(s *sql.Selector) {
		s.Where(sql.P(func(b *sql.Builder) {
			b.Join(sqljson.ValuePath(event.FieldAfter, sqljson.Path("case"), sqljson.Unquote(true), sqljson.Cast("int"))).
				WriteOp(sql.OpIn).Wrap(func(b *sql.Builder) { b.Join(numbers(s)) })
		}))
	}
}
