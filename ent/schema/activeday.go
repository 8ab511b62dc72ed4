package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// ActiveDay is a day on which a member wrote a message or shared.
type ActiveDay struct{ ent.Schema }

// Mixin ties it to its community.
func (ActiveDay) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the ActiveDay.
func (ActiveDay) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		field.Text("day").Comment("The date in the community's time zone."),
	}
}

// Edges of the ActiveDay.
func (ActiveDay) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
	}
}

// Indexes of the ActiveDay.
func (ActiveDay) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id", "day").Unique(),
	}
}
