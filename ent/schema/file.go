package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// File is a file of a resource, or of one of its earlier versions.
type File struct{ ent.Schema }

// Fields of the File.
func (File) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		key("blob"),
		field.Text("name"),
		field.Text("content_type"),
		field.Int("size"),
		field.Bool("attached").Default(true).Comment("False once an edit has taken it off."),
	}
}

// Edges of the File.
func (File) Edges() []ent.Edge {
	return []ent.Edge{
		ofResource("files"),
		refers("blob", Blob.Type),
	}
}

// Indexes of the File.
func (File) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id"),
		index.Fields("blob_id"),
	}
}
