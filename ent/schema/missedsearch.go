package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// MissedSearch counts, on one day, a search that had no exact answer. It has no author.
type MissedSearch struct{ ent.Schema }

// Mixin ties it to its community.
func (MissedSearch) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the MissedSearch.
func (MissedSearch) Fields() []ent.Field {
	return []ent.Field{
		field.Text("day"),
		field.Text("text"),
		field.Text("folded_text"),
		field.Int("count"),
	}
}

// Indexes of the MissedSearch.
func (MissedSearch) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "day", "folded_text").Unique(),
		index.Fields("day"),
	}
}
