package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Category is a broad subject of the library, and one Discord forum.
type Category struct{ ent.Schema }

// Mixin ties it to its community.
func (Category) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Category.
func (Category) Fields() []ent.Field {
	return []ent.Field{
		field.Text("name"),
		field.Text("folded_name"),
		field.Text("description").Default(""),
		rank("read_rank"),
		rank("write_rank"),
		field.Bool("archived").Default(false),
		optionalSnowflake("forum_id"),
		optionalTime("forum_linked_at"),
		createdAt(),
	}
}

// Indexes of the Category.
func (Category) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "folded_name").Unique(),
		index.Fields("community_id", "forum_id").Unique(),
	}
}
