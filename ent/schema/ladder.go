package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Ladder is a list of ever heavier sanctions.
type Ladder struct{ ent.Schema }

// Mixin ties it to its community.
func (Ladder) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Ladder.
func (Ladder) Fields() []ent.Field {
	return []ent.Field{
		field.Text("key"),
		field.Text("french_name"),
		field.Text("english_name"),
		field.Bool("reason_required"),
		field.Bool("lifts").Comment("A step lifts the earlier ones, and a reset lifts them all."),
		field.Bool("retired").Default(false),
		field.JSON("steps", []*core.Step{}),
	}
}

// Indexes of the Ladder.
func (Ladder) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "key").Unique(),
	}
}
