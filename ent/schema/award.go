package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Award records that a goal was paid to a member, which happens once a period.
type Award struct{ ent.Schema }

// Fields of the Award.
func (Award) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		key("goal"),
		field.Text("period"),
		createdAt(),
	}
}

// Edges of the Award.
func (Award) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
		refers("goal", Goal.Type),
	}
}

// Indexes of the Award.
func (Award) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "goal_id", "period").Unique(),
	}
}
