package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Tagging puts a tag on a resource.
type Tagging struct{ ent.Schema }

// Fields of the Tagging.
func (Tagging) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		key("tag"),
		field.Int("position"),
	}
}

// Edges of the Tagging.
func (Tagging) Edges() []ent.Edge {
	return []ent.Edge{
		ofResource("taggings"),
		refers("tag", Tag.Type),
	}
}

// Indexes of the Tagging.
func (Tagging) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id", "tag_id").Unique(),
		index.Fields("tag_id"),
	}
}
