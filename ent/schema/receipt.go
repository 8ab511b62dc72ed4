package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Receipt is the first answer to a mutation that carried an idempotency key.
type Receipt struct{ ent.Schema }

// Mixin ties it to its community.
func (Receipt) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Receipt.
func (Receipt) Fields() []ent.Field {
	return []ent.Field{
		field.Int("actor_id").Comment("The member's key, or 0 for the bot itself."),
		field.Text("key"),
		field.Int("position").Comment("Which mutation of the request."),
		field.Bytes("fingerprint").Comment("A hash of the mutation's name and arguments."),
		field.Bytes("answer"),
		createdAt(),
	}
}

// Indexes of the Receipt.
func (Receipt) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "actor_id", "key", "position").Unique(),
		index.Fields("created_at"),
	}
}
