package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Vote is one member's vote on a resource.
type Vote struct{ ent.Schema }

// Mixin ties it to its community.
func (Vote) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Vote.
func (Vote) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		key("voter"),
		enum("choice", "USEFUL", "USELESS"),
		field.Int("xp").Comment("What it paid the author, so that it is reversed exactly even after the settings change."),
		field.Bool("voided").Default(false).Comment("It counts for nothing, and stays so that it isn't cast again."),
		field.Time("cast_at"),
	}
}

// Edges of the Vote.
func (Vote) Edges() []ent.Edge {
	return []ent.Edge{
		ofResource("votes"),
		refers("voter", Member.Type),
	}
}

// Indexes of the Vote.
func (Vote) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id", "voter_id").Unique(),
		index.Fields("voter_id"),
		index.Fields("community_id", "cast_at"),
	}
}
