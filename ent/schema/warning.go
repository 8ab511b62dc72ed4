package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Warning is where a member stands on a ladder.
type Warning struct{ ent.Schema }

// Mixin ties it to its community.
func (Warning) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Warning.
func (Warning) Fields() []ent.Field {
	return []ent.Field{
		key("ladder"),
		key("member"),
		field.Int("count").Default(0).Comment("What was carried, plus the sanctions that count."),
		field.Int("carried").Default(0).Comment("Steps that were given elsewhere, and have no sanction here."),
		field.Bool("imported").Default(false).Comment("Outlasts a reset, so that a second import doesn't bring back what staff forgave."),
		optionalTime("last_warned_at"),
	}
}

// Edges of the Warning.
func (Warning) Edges() []ent.Edge {
	return []ent.Edge{
		refers("ladder", Ladder.Type),
		refers("member", Member.Type),
	}
}

// Indexes of the Warning.
func (Warning) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "ladder_id").Unique(),
		index.Fields("ladder_id", "count"),
	}
}
