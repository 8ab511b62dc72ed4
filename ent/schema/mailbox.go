package schema

import (
	"time"

	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Mailbox is the e-mail address that a member has confirmed, and the one that they are confirming.
type Mailbox struct{ ent.Schema }

// Fields of the Mailbox.
func (Mailbox) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		field.Text("address").Optional().Nillable().Sensitive(),
		field.Text("pending_address").Optional().Nillable().Sensitive(),
		field.Text("code").Default("").Sensitive(),
		field.Int("tries").Default(0),
		field.JSON("asked_at", []time.Time{}).Optional().Comment("When the codes of the last day were sent."),
	}
}

// Edges of the Mailbox.
func (Mailbox) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
	}
}

// Indexes of the Mailbox.
func (Mailbox) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("member_id").Unique(),
	}
}
