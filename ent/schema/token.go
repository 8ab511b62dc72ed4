package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// Token lets a client call the API. A bot token belongs to no member and reaches every community.
type Token struct{ ent.Schema }

// Fields of the Token.
func (Token) Fields() []ent.Field {
	return []ent.Field{
		field.Bytes("hash").Sensitive().Unique().Immutable(),
		enum("scope", "BOT", "MEMBER", "READ"),
		field.Text("name"),
		optionalKey("member"),
		optionalTime("revoked_at"),
		createdAt(),
	}
}

// Edges of the Token.
func (Token) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("member", Member.Type),
	}
}
