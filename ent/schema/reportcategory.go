package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// ReportCategory is a reason to report something.
type ReportCategory struct{ ent.Schema }

// Mixin ties it to its community.
func (ReportCategory) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the ReportCategory.
func (ReportCategory) Fields() []ent.Field {
	return []ent.Field{
		field.Text("key"),
		field.Text("french_name"),
		field.Text("english_name"),
		field.Enum("priority").GoType(core.Priority("")),
		field.Int("threshold"),
		field.Bool("retired").Default(false),
	}
}

// Indexes of the ReportCategory.
func (ReportCategory) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "key").Unique(),
	}
}
