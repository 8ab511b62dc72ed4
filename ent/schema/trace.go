package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Trace is the keyed hash of something by which a villager signed in, so that a banishment can cover it.
type Trace struct{ ent.Schema }

// Fields of the Trace.
func (Trace) Fields() []ent.Field {
	return []ent.Field{
		snowflake("discord_id"),
		enum("kind", "NAME", "EMAIL", "ADDRESS"),
		field.Bytes("hash"),
		field.Time("seen_at"),
	}
}

// Indexes of the Trace.
func (Trace) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("discord_id", "hash").Unique(),
		index.Fields("hash"),
	}
}
