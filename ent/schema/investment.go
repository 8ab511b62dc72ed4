package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Investment is XP that a member spent on one level.
type Investment struct{ ent.Schema }

// Mixin ties it to its community.
func (Investment) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Investment.
func (Investment) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		field.Int("level"),
		field.Int("cost"),
		createdAt(),
	}
}

// Edges of the Investment.
func (Investment) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
	}
}

// Indexes of the Investment.
func (Investment) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "level").Unique(),
	}
}
