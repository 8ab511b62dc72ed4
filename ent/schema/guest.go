package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/index"
)

// Guest is someone who has knocked at a house, or was let in.
type Guest struct{ ent.Schema }

// Fields of the Guest.
func (Guest) Fields() []ent.Field {
	return []ent.Field{
		key("space"),
		key("member"),
		enum("access", "NONE", "READ", "WRITE"),
	}
}

// Edges of the Guest.
func (Guest) Edges() []ent.Edge {
	return []ent.Edge{
		refers("space", Space.Type),
		refers("member", Member.Type),
	}
}

// Indexes of the Guest.
func (Guest) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("space_id", "member_id").Unique(),
		index.Fields("member_id"),
	}
}
