package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Withdrawal keeps the date of a vote that was withdrawn, so that casting it again doesn't make it a new one.
type Withdrawal struct{ ent.Schema }

// Fields of the Withdrawal.
func (Withdrawal) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		key("voter"),
		field.Time("cast_at"),
	}
}

// Edges of the Withdrawal.
func (Withdrawal) Edges() []ent.Edge {
	return []ent.Edge{
		refers("resource", Resource.Type),
		refers("voter", Member.Type),
	}
}

// Indexes of the Withdrawal.
func (Withdrawal) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("resource_id", "voter_id").Unique(),
	}
}
