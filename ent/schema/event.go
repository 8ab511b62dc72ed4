package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Event is one line of the append-only history.
type Event struct{ ent.Schema }

// Mixin ties it to its community.
func (Event) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Event.
func (Event) Fields() []ent.Field {
	return []ent.Field{
		enum("kind",
			"RESOURCE_CREATED", "RESOURCE_UPDATED", "RESOURCE_DELETED", "RESOURCE_RESTORED",
			"RESOURCE_MARKED_OBSOLETE", "RESOURCE_OBSOLETE_CLEARED",
			"BLACKLIST_HIT", "BLACKLIST_ENTRY_ADDED", "BLACKLIST_ENTRY_REMOVED",
			"CATEGORY_CREATED", "CATEGORY_UPDATED", "FORUM_DELETED", "TAG_RENAMED", "TAGS_MERGED",
			"ROLE_MAPPED", "RANK_SET", "SETTINGS_CHANGED",
			"REPORT_FILED", "CASE_ALERTED", "CASE_DECIDED", "CHEATING_SUSPECTED", "VOTE_RECORDED", "VOTE_VOIDED", "REPORT_CATEGORY_CHANGED",
			"GOAL_CHANGED", "XP_ADJUSTED", "SEASON_CLOSED", "SUGGESTION_MADE", "SUGGESTION_DECIDED",
			"SANCTION_GIVEN", "SANCTION_FAILED", "SANCTION_RETRIED", "SANCTION_NOTICE_UNDELIVERED", "SANCTION_LIFTED", "SANCTION_EXPIRED",
			"SANCTION_REAPPLIED", "WARNINGS_RESET", "APPEAL_FILED", "APPEAL_DECIDED", "LADDER_CHANGED", "ROLE_AUTHORISED",
			"BOT_CONTROLLED", "BOT_ERROR", "SERVER_ERROR", "TOKEN_CREATED", "TOKEN_REVOKED",
			"VILLAGE_CHANGED", "CODE_CHANGED", "CODE_ACCEPTED", "MEMBER_ADMITTED", "SPACE_CHANGED", "COUNCIL_CHANGED", "MOTION_MOVED",
			"HEARING_MOVED", "MESSAGE_MODERATED", "VISITOR_WROTE",
			"FILE_IMPORTED", "ERASURE_REQUESTED", "ERASURE_CANCELLED", "MEMBER_ERASED",
		),
		optionalKey("actor"),
		field.Int("hidden_from").Default(0).Comment("The key of a member who must not read it even if they are staff."),
		field.Text("target_type").Default(""),
		field.Int("target_key").Default(0),
		field.Text("target_name"),
		field.JSON("before", map[string]any{}).Optional(),
		field.JSON("after", map[string]any{}).Optional(),
		field.Text("reason").Optional().Nillable(),
		createdAt(),
	}
}

// Edges of the Event.
func (Event) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("actor", Member.Type),
	}
}

// Indexes of the Event.
func (Event) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
		index.Fields("community_id", "kind", "id"),
		index.Fields("actor_id", "id"),
		index.Fields("target_type", "target_key"),
	}
}
