package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Blob is the content of a file, kept once a community however often it is shared.
type Blob struct{ ent.Schema }

// Mixin ties it to its community.
func (Blob) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Blob.
func (Blob) Fields() []ent.Field {
	return []ent.Field{
		field.Bytes("sha256").Immutable(),
		field.Bytes("data").Immutable(),
	}
}

// Indexes of the Blob.
func (Blob) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "sha256").Unique(),
	}
}
