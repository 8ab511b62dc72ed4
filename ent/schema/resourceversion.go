package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// ResourceVersion is a resource as it was shared, or as an edit left it.
type ResourceVersion struct{ ent.Schema }

// Fields of the ResourceVersion.
func (ResourceVersion) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		field.Int("number"),
		optionalKey("editor"),
		field.Text("title"),
		field.Text("description"),
		field.Text("link").Optional().Nillable(),
		field.Text("link_key").Optional().Nillable().Comment("Tells whether the author has shared a page before."),
		field.Int("link_key_version").Comment("The version of the rules that made the key."),
		field.Text("former_link_key").Optional().Nillable().Comment("The key that it was saved with, once later rules have recomputed it."),
		field.Text("category_name"),
		field.Strings("tag_names"),
		field.Ints("file_keys").Optional(),
		createdAt(),
	}
}

// Edges of the ResourceVersion.
func (ResourceVersion) Edges() []ent.Edge {
	return []ent.Edge{
		ofResource("versions"),
		mayRefer("editor", Member.Type),
	}
}

// Indexes of the ResourceVersion.
func (ResourceVersion) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id", "number").Unique(),
		index.Fields("link_key"),
		index.Fields("link_key_version"),
	}
}
