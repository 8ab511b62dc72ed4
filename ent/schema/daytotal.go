package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// DayTotal counts one figure of a community for one day.
type DayTotal struct{ ent.Schema }

// Mixin ties it to its community.
func (DayTotal) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the DayTotal.
func (DayTotal) Fields() []ent.Field {
	return []ent.Field{
		field.Text("figure"),
		field.Text("day").Comment("The date in the community's time zone; empty for all time."),
		field.Int("total"),
	}
}

// Indexes of the DayTotal.
func (DayTotal) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "day", "figure").Unique(),
	}
}
