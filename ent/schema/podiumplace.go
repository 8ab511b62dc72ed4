package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// PodiumPlace is one of the top three places of a season that has ended.
type PodiumPlace struct{ ent.Schema }

// Mixin ties it to its community.
func (PodiumPlace) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the PodiumPlace.
func (PodiumPlace) Fields() []ent.Field {
	return []ent.Field{
		field.Text("season"),
		field.Int("place"),
		key("member"),
		field.Int("xp"),
	}
}

// Edges of the PodiumPlace.
func (PodiumPlace) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
	}
}

// Indexes of the PodiumPlace.
func (PodiumPlace) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "season", "place").Unique(),
	}
}
