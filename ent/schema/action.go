package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Action is a row of the outbox: something that Discord must do. It is deleted once done.
type Action struct{ ent.Schema }

// Mixin ties it to its community.
func (Action) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Action.
func (Action) Fields() []ent.Field {
	return []ent.Field{
		enum("kind",
			"SYNC_FORUM", "SYNC_POST", "CHANGE_ROLES", "SEND_NOTICE", "POST_LOG", "SYNC_ALERTS", "DELETE_MESSAGE", "SYNC_BOT_ROLES",
			"SYNC_SANCTION", "CHECK_SANCTION", "SYNC_CONFINEMENT", "SYNC_VILLAGE", "SYNC_SPACE", "ANNOUNCE", "REMOVE_MESSAGE", "SEND_EMAIL",
			"EDIT_MESSAGE",
		),
		field.Text("lane").Comment("Actions of one lane run one at a time, in order."),
		enum("state", "PENDING", "RUNNING", "FAILED", "UNDELIVERABLE"),
		field.Time("due_at").Comment("When it may next be leased: for a running action, the end of its lease."),
		field.Int("attempt").Default(0),
		field.Int("failures").Default(0),
		field.Text("error").Optional().Nillable(),
		optionalKey("category"),
		optionalKey("resource"),
		optionalKey("member"),
		optionalKey("event"),
		optionalKey("case"),
		optionalKey("sanction"),
		optionalKey("space"),
		optionalKey("hearing"),
		optionalKey("motion"),
		field.JSON("removal", &core.MessageRemoval{}).Optional(),
		field.JSON("edit", &core.MessageEdit{}).Optional(),
		field.JSON("email", &core.Email{}).Optional().Sensitive(),
		field.JSON("notice", &core.Notice{}).Optional(),
		field.JSON("role_change", &core.RoleChange{}).Optional(),
		createdAt(),
	}
}

// Edges of the Action.
func (Action) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("category", Category.Type),
		mayRefer("resource", Resource.Type),
		mayRefer("member", Member.Type),
		mayRefer("event", Event.Type),
		mayRefer("case", ModerationCase.Type),
		mayRefer("sanction", Sanction.Type),
		mayRefer("space", Space.Type),
		mayRefer("hearing", Hearing.Type),
		mayRefer("motion", Motion.Type),
	}
}

// Indexes of the Action.
func (Action) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
		index.Fields("lane", "id"),
		index.Fields("due_at"),
	}
}
