package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// SentMessage is a message of the bot in the guild, which an erasure may have to edit or delete. It shows an event, a
// hearing or a motion, or is the copy of a member's message.
type SentMessage struct{ ent.Schema }

// Mixin ties it to its community.
func (SentMessage) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the SentMessage.
func (SentMessage) Fields() []ent.Field {
	return []ent.Field{
		snowflake("channel_id"),
		snowflake("message_id"),
		optionalKey("event"),
		optionalKey("hearing"),
		optionalKey("motion"),
		optionalKey("member"),
		field.JSON("notice", &core.Notice{}).Optional().Comment("What it announces of a hearing or a motion."),
	}
}

// Edges of the SentMessage.
func (SentMessage) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("event", Event.Type),
		mayRefer("hearing", Hearing.Type),
		mayRefer("motion", Motion.Type),
		mayRefer("member", Member.Type),
	}
}

// Indexes of the SentMessage.
func (SentMessage) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "message_id").Unique(),
		index.Fields("event_id"),
		index.Fields("member_id"),
	}
}
