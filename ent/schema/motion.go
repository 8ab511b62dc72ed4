package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Motion is something that a council votes on.
type Motion struct{ ent.Schema }

// Mixin ties it to its community.
func (Motion) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Motion.
func (Motion) Fields() []ent.Field {
	return []ent.Field{
		key("proposer"),
		field.Text("text"),
		enum("status", "OPEN", "TIED", "ADOPTED", "REJECTED"),
		field.JSON("ballots", []*core.Ballot{}).Optional(),
		field.Time("closes_at"),
		createdAt(),
	}
}

// Edges of the Motion.
func (Motion) Edges() []ent.Edge {
	return []ent.Edge{
		refers("proposer", Member.Type),
	}
}

// Indexes of the Motion.
func (Motion) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
		index.Fields("status", "closes_at"),
	}
}
