package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Session is a browser that is signed in, or a link that signs one in once. It belongs to a person, not to a community.
type Session struct{ ent.Schema }

// Fields of the Session.
func (Session) Fields() []ent.Field {
	return []ent.Field{
		field.Bytes("hash").Sensitive().Unique(),
		enum("kind", "LINK", "BROWSER"),
		snowflake("discord_id"),
		field.JSON("barred_from", []int{}).Optional().Comment("The communities whose banishments cover it."),
		field.Time("expires_at"),
		createdAt(),
	}
}

// Indexes of the Session.
func (Session) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("discord_id"),
	}
}
