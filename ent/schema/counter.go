package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Counter is a member's value of a measure in one period. It can be rebuilt from the facts.
type Counter struct{ ent.Schema }

// Mixin ties it to its community.
func (Counter) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Counter.
func (Counter) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		field.Enum("measure").GoType(core.Measure("")),
		field.Text("period").Comment("2027-03-28, 2027-W12, 2027-03 or life."),
		field.Int("total"),
	}
}

// Edges of the Counter.
func (Counter) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
	}
}

// Indexes of the Counter.
func (Counter) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "period", "measure").Unique(),
	}
}
