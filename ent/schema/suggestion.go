package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Suggestion is a feature that a member would like.
type Suggestion struct{ ent.Schema }

// Mixin ties it to its community.
func (Suggestion) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Suggestion.
func (Suggestion) Fields() []ent.Field {
	return []ent.Field{
		key("author"),
		field.Text("text"),
		enum("status", "PENDING", "APPROVED", "REJECTED"),
		field.Text("reason").Optional().Nillable(),
		optionalTime("decided_at"),
		createdAt(),
	}
}

// Edges of the Suggestion.
func (Suggestion) Edges() []ent.Edge {
	return []ent.Edge{
		refers("author", Member.Type),
	}
}

// Indexes of the Suggestion.
func (Suggestion) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
		index.Fields("author_id"),
	}
}
