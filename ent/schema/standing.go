package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Standing is a member's XP in one season, or in all of them. It can be rebuilt from the ledger.
type Standing struct{ ent.Schema }

// Mixin ties it to its community.
func (Standing) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Standing.
func (Standing) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		field.Text("season").Comment("2027-Q2, or all."),
		field.Int("xp"),
		field.Int("score").Comment("Orders a board: the XP, then how early the last ledger row came."),
	}
}

// Edges of the Standing.
func (Standing) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
	}
}

// Indexes of the Standing.
func (Standing) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "season").Unique(),
		index.Fields("community_id", "season", "score"),
	}
}
