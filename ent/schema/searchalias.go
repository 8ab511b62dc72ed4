package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// SearchAlias is a group of names for one thing, which admins added.
type SearchAlias struct{ ent.Schema }

// Mixin ties it to its community.
func (SearchAlias) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the SearchAlias.
func (SearchAlias) Fields() []ent.Field {
	return []ent.Field{
		field.Strings("names"),
	}
}

// Indexes of the SearchAlias.
func (SearchAlias) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
	}
}
