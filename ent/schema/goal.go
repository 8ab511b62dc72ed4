package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Goal is a quest, a badge or the activity bonus: a target on a measure, and its reward.
type Goal struct{ ent.Schema }

// Mixin ties it to its community.
func (Goal) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Goal.
func (Goal) Fields() []ent.Field {
	return []ent.Field{
		field.Text("key"),
		field.Enum("kind").GoType(core.RewardKind("")),
		field.Enum("period").GoType(core.Period("")),
		field.Enum("measure").GoType(core.Measure("")),
		field.Text("french_name"),
		field.Text("english_name"),
		field.Int("target"),
		field.Int("xp"),
		field.Bool("enabled").Default(true),
		field.Time("since").Optional().Nillable().Comment("When an admin added or last enabled it; null for a default."),
	}
}

// Indexes of the Goal.
func (Goal) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "key").Unique(),
		index.Fields("community_id", "measure"),
	}
}
