package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
)

// Secret is a random key of the installation.
type Secret struct{ ent.Schema }

// Fields of the Secret.
func (Secret) Fields() []ent.Field {
	return []ent.Field{
		field.Text("name").Unique(),
		field.Bytes("material").Sensitive(),
	}
}
