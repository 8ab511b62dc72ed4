package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Village is what a community keeps once it has been a village.
type Village struct{ ent.Schema }

// Mixin ties it to its community.
func (Village) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Village.
func (Village) Fields() []ent.Field {
	return []ent.Field{
		field.Text("contact"),
		field.JSON("articles", []*core.Article{}),
		field.JSON("seats", []*core.Seat{}),
		optionalKey("delegate"),
		field.JSON("councillors", []core.Councillor{}).Optional().Comment("Whom the history of the council names, for an erasure to find them."),
	}
}

// Edges of the Village.
func (Village) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("delegate", Member.Type),
	}
}

// Indexes of the Village.
func (Village) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id").Unique(),
	}
}
