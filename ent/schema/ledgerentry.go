package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// LedgerEntry is one change of a member's XP. Rows are only ever added, until their member is erased.
type LedgerEntry struct{ ent.Schema }

// Mixin ties it to its community.
func (LedgerEntry) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the LedgerEntry.
func (LedgerEntry) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		field.Int("amount"),
		enum("reason",
			"SHARE", "USEFUL_VOTE", "USELESS_VOTE", "VOTE_REVERSED",
			"RESOURCE_DELETED", "RESOURCE_REMOVED", "RESOURCE_RESTORED",
			"REPORT_UPHELD", "REPORT_UNJUSTIFIED", "ABUSIVE_VOTE", "CHEATING",
			"QUEST", "BADGE", "ACTIVITY_BONUS", "ADJUSTMENT", "IMPORT", "CARRIED_OVER",
		),
		optionalKey("resource"),
		optionalKey("case"),
		optionalKey("goal"),
		field.Text("note").Optional().Nillable(),
		field.Text("season").Comment("The season that it counts for; empty for none."),
		field.Bool("earned").Comment("Whether it counts toward the goals on XP."),
		optionalKey("actor"),
		createdAt(),
	}
}

// Edges of the LedgerEntry.
func (LedgerEntry) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
		mayRefer("resource", Resource.Type),
		mayRefer("case", ModerationCase.Type),
		mayRefer("goal", Goal.Type),
		mayRefer("actor", Member.Type),
	}
}

// Indexes of the LedgerEntry.
func (LedgerEntry) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "id"),
		index.Fields("resource_id"),
		index.Fields("community_id", "id"),
	}
}
