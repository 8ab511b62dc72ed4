package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// SearchEntry holds the words that a resource is found by.
type SearchEntry struct{ ent.Schema }

// Mixin ties it to its community.
func (SearchEntry) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the SearchEntry.
func (SearchEntry) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		field.Text("words"),
		field.Int("version").Comment("That of the rules by which the words were worked out."),
		field.Int("revision").Comment("Passes the community's others when the words change, or by a trigger when the resource's category, author, status or score does."),
	}
}

// Edges of the SearchEntry.
func (SearchEntry) Edges() []ent.Edge {
	return []ent.Edge{
		refers("resource", Resource.Type),
	}
}

// Indexes of the SearchEntry.
func (SearchEntry) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id").Unique(),
		index.Fields("community_id", "revision"),
		index.Fields("version", "community_id"),
	}
}
