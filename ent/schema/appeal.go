package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Appeal is what a sanctioned person answers to one sanction.
type Appeal struct{ ent.Schema }

// Mixin ties it to its community.
func (Appeal) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Appeal.
func (Appeal) Fields() []ent.Field {
	return []ent.Field{
		key("sanction"),
		field.Text("text"),
		enum("status", "PENDING", "ACCEPTED", "REFUSED"),
		field.Text("answer").Optional().Nillable(),
		optionalKey("decider"),
		optionalTime("decided_at"),
		createdAt(),
	}
}

// Edges of the Appeal.
func (Appeal) Edges() []ent.Edge {
	return []ent.Edge{
		refers("sanction", Sanction.Type),
		mayRefer("decider", Member.Type),
	}
}

// Indexes of the Appeal.
func (Appeal) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("sanction_id").Unique(),
		index.Fields("community_id", "status", "id"),
	}
}
