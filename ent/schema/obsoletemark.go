package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// ObsoleteMark records that a member marked one version of a resource obsolete.
type ObsoleteMark struct{ ent.Schema }

// Fields of the ObsoleteMark.
func (ObsoleteMark) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		key("member"),
		field.Int("version"),
		createdAt(),
	}
}

// Edges of the ObsoleteMark.
func (ObsoleteMark) Edges() []ent.Edge {
	return []ent.Edge{
		refers("resource", Resource.Type),
		refers("member", Member.Type),
	}
}

// Indexes of the ObsoleteMark.
func (ObsoleteMark) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id", "member_id", "version").Unique(),
	}
}
