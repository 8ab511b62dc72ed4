-- +goose Up
CREATE TABLE "actions" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "kind" text NOT NULL,
  "lane" text NOT NULL,
  "state" text NOT NULL,
  "due_at" datetime NOT NULL,
  "attempt" integer NOT NULL DEFAULT (0),
  "failures" integer NOT NULL DEFAULT (0),
  "error" text NULL,
  "removal" json NULL,
  "email" json NULL,
  "notice" json NULL,
  "role_change" json NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "category_id" integer NULL,
  "resource_id" integer NULL,
  "member_id" integer NULL,
  "event_id" integer NULL,
  "case_id" integer NULL,
  "sanction_id" integer NULL,
  "space_id" integer NULL,
  "hearing_id" integer NULL,
  "motion_id" integer NULL,
  CONSTRAINT "actions_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "actions_categories_category" FOREIGN KEY ("category_id") REFERENCES "categories" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_resources_resource" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_events_event" FOREIGN KEY ("event_id") REFERENCES "events" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_moderation_cases_case" FOREIGN KEY ("case_id") REFERENCES "moderation_cases" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_sanctions_sanction" FOREIGN KEY ("sanction_id") REFERENCES "sanctions" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_spaces_space" FOREIGN KEY ("space_id") REFERENCES "spaces" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_hearings_hearing" FOREIGN KEY ("hearing_id") REFERENCES "hearings" ("id") ON DELETE SET NULL,
  CONSTRAINT "actions_motions_motion" FOREIGN KEY ("motion_id") REFERENCES "motions" ("id") ON DELETE SET NULL
);
CREATE INDEX "action_community_id_id" ON "actions" ("community_id", "id");
CREATE INDEX "action_lane_id" ON "actions" ("lane", "id");
CREATE INDEX "action_due_at" ON "actions" ("due_at");
CREATE TABLE "active_days" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "day" text NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "active_days_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "active_days_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "activeday_member_id_day" ON "active_days" ("member_id", "day");
CREATE TABLE "alerts" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "channel_id" integer NULL,
  "message_id" integer NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "case_id" integer NOT NULL,
  "category_id" integer NULL,
  CONSTRAINT "alerts_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "alerts_moderation_cases_case" FOREIGN KEY ("case_id") REFERENCES "moderation_cases" ("id") ON DELETE NO ACTION,
  CONSTRAINT "alerts_report_categories_category" FOREIGN KEY ("category_id") REFERENCES "report_categories" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "alert_case_id_category_id" ON "alerts" ("case_id", "category_id");
CREATE TABLE "appeals" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "text" text NOT NULL,
  "status" text NOT NULL,
  "answer" text NULL,
  "decided_at" datetime NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "sanction_id" integer NOT NULL,
  "decider_id" integer NULL,
  CONSTRAINT "appeals_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "appeals_sanctions_sanction" FOREIGN KEY ("sanction_id") REFERENCES "sanctions" ("id") ON DELETE NO ACTION,
  CONSTRAINT "appeals_members_decider" FOREIGN KEY ("decider_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "appeal_sanction_id" ON "appeals" ("sanction_id");
CREATE INDEX "appeal_community_id_status_id" ON "appeals" ("community_id", "status", "id");
CREATE TABLE "awards" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "period" text NOT NULL,
  "created_at" datetime NOT NULL,
  "member_id" integer NOT NULL,
  "goal_id" integer NOT NULL,
  CONSTRAINT "awards_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION,
  CONSTRAINT "awards_goals_goal" FOREIGN KEY ("goal_id") REFERENCES "goals" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "award_member_id_goal_id_period" ON "awards" ("member_id", "goal_id", "period");
CREATE TABLE "blacklist_entries" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "kind" text NOT NULL,
  "text" text NOT NULL,
  "folded_text" text NOT NULL,
  "fingerprint" text NOT NULL,
  "exception" bool NOT NULL DEFAULT (false),
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "blacklist_entries_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "blacklistentry_community_id_kind_fingerprint" ON "blacklist_entries" ("community_id", "kind", "fingerprint");
CREATE TABLE "blobs" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "sha256" blob NOT NULL,
  "data" blob NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "blobs_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "blob_community_id_sha256" ON "blobs" ("community_id", "sha256");
CREATE TABLE "bot_roles" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "key" text NOT NULL,
  "name" text NOT NULL,
  "color" integer NOT NULL,
  "discord_id" integer NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "bot_roles_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "botrole_community_id_key" ON "bot_roles" ("community_id", "key");
CREATE UNIQUE INDEX "botrole_community_id_color" ON "bot_roles" ("community_id", "color");
CREATE TABLE "categories" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "name" text NOT NULL,
  "folded_name" text NOT NULL,
  "description" text NOT NULL DEFAULT (''),
  "read_rank" integer NOT NULL,
  "write_rank" integer NOT NULL,
  "archived" bool NOT NULL DEFAULT (false),
  "forum_id" integer NULL,
  "forum_linked_at" datetime NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "categories_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "category_community_id_folded_name" ON "categories" ("community_id", "folded_name");
CREATE UNIQUE INDEX "category_community_id_forum_id" ON "categories" ("community_id", "forum_id");
CREATE TABLE "channels" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "discord_id" integer NOT NULL,
  "name" text NOT NULL,
  "kind" text NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "channels_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "channel_community_id_discord_id" ON "channels" ("community_id", "discord_id");
CREATE TABLE "communities" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "discord_id" integer NOT NULL,
  "name" text NOT NULL,
  "owner_discord_id" integer NOT NULL,
  "time_zone" text NOT NULL DEFAULT ('Europe/Paris'),
  "locale" text NOT NULL DEFAULT ('FR'),
  "log_channel_id" integer NULL,
  "alert_channel_id" integer NULL,
  "jail_channel_id" integer NULL,
  "bot_account" json NULL,
  "bot_report" json NULL,
  "is_village" bool NOT NULL DEFAULT (false),
  "bot_stopped" bool NOT NULL DEFAULT (false),
  "bot_restarts" integer NOT NULL DEFAULT (0),
  "settings" json NULL,
  "blacklist_revision" integer NOT NULL DEFAULT (0),
  "goals_stamp" text NOT NULL DEFAULT (''),
  "season" text NOT NULL DEFAULT (''),
  "created_at" datetime NOT NULL
);
CREATE UNIQUE INDEX "community_discord_id" ON "communities" ("discord_id");
CREATE TABLE "counters" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "measure" text NOT NULL,
  "period" text NOT NULL,
  "total" integer NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "counters_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "counters_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "counter_member_id_period_measure" ON "counters" ("member_id", "period", "measure");
CREATE TABLE "day_totals" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "figure" text NOT NULL,
  "day" text NOT NULL,
  "total" integer NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "day_totals_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "daytotal_community_id_day_figure" ON "day_totals" ("community_id", "day", "figure");
CREATE TABLE "events" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "kind" text NOT NULL,
  "hidden_from" integer NOT NULL DEFAULT (0),
  "target_type" text NOT NULL DEFAULT (''),
  "target_key" integer NOT NULL DEFAULT (0),
  "target_name" text NOT NULL,
  "before" json NULL,
  "after" json NULL,
  "reason" text NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "actor_id" integer NULL,
  CONSTRAINT "events_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "events_members_actor" FOREIGN KEY ("actor_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE INDEX "event_community_id_id" ON "events" ("community_id", "id");
CREATE INDEX "event_community_id_kind_id" ON "events" ("community_id", "kind", "id");
CREATE INDEX "event_actor_id_id" ON "events" ("actor_id", "id");
CREATE INDEX "event_target_type_target_key" ON "events" ("target_type", "target_key");
CREATE TABLE "files" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "name" text NOT NULL,
  "content_type" text NOT NULL,
  "size" integer NOT NULL,
  "attached" bool NOT NULL DEFAULT (true),
  "blob_id" integer NOT NULL,
  "resource_id" integer NOT NULL,
  CONSTRAINT "files_blobs_blob" FOREIGN KEY ("blob_id") REFERENCES "blobs" ("id") ON DELETE NO ACTION,
  CONSTRAINT "files_resources_files" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION
);
CREATE INDEX "file_resource_id" ON "files" ("resource_id");
CREATE INDEX "file_blob_id" ON "files" ("blob_id");
CREATE TABLE "goals" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "key" text NOT NULL,
  "kind" text NOT NULL,
  "period" text NOT NULL,
  "measure" text NOT NULL,
  "french_name" text NOT NULL,
  "english_name" text NOT NULL,
  "target" integer NOT NULL,
  "xp" integer NOT NULL,
  "enabled" bool NOT NULL DEFAULT (true),
  "since" datetime NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "goals_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "goal_community_id_key" ON "goals" ("community_id", "key");
CREATE INDEX "goal_community_id_measure" ON "goals" ("community_id", "measure");
CREATE TABLE "guests" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "access" text NOT NULL,
  "space_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "guests_spaces_space" FOREIGN KEY ("space_id") REFERENCES "spaces" ("id") ON DELETE NO ACTION,
  CONSTRAINT "guests_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "guest_space_id_member_id" ON "guests" ("space_id", "member_id");
CREATE INDEX "guest_member_id" ON "guests" ("member_id");
CREATE TABLE "hearings" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "article" json NULL,
  "ground" text NOT NULL,
  "facts" text NOT NULL,
  "defence" text NULL,
  "ruling" json NULL,
  "stage" text NOT NULL,
  "deadline" datetime NULL,
  "due_at" datetime NULL,
  "timeline" json NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  "summoner_id" integer NULL,
  "decider_id" integer NULL,
  CONSTRAINT "hearings_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "hearings_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION,
  CONSTRAINT "hearings_members_summoner" FOREIGN KEY ("summoner_id") REFERENCES "members" ("id") ON DELETE SET NULL,
  CONSTRAINT "hearings_members_decider" FOREIGN KEY ("decider_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE INDEX "hearing_community_id_id" ON "hearings" ("community_id", "id");
CREATE INDEX "hearing_member_id" ON "hearings" ("member_id");
CREATE INDEX "hearing_due_at" ON "hearings" ("due_at");
CREATE TABLE "investments" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "level" integer NOT NULL,
  "cost" integer NOT NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "investments_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "investments_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "investment_member_id_level" ON "investments" ("member_id", "level");
CREATE TABLE "ladders" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "key" text NOT NULL,
  "french_name" text NOT NULL,
  "english_name" text NOT NULL,
  "reason_required" bool NOT NULL,
  "lifts" bool NOT NULL,
  "retired" bool NOT NULL DEFAULT (false),
  "steps" json NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "ladders_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "ladder_community_id_key" ON "ladders" ("community_id", "key");
CREATE TABLE "ledger_entries" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "amount" integer NOT NULL,
  "reason" text NOT NULL,
  "note" text NULL,
  "season" text NOT NULL,
  "earned" bool NOT NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  "resource_id" integer NULL,
  "case_id" integer NULL,
  "goal_id" integer NULL,
  "actor_id" integer NULL,
  CONSTRAINT "ledger_entries_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "ledger_entries_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION,
  CONSTRAINT "ledger_entries_resources_resource" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE SET NULL,
  CONSTRAINT "ledger_entries_moderation_cases_case" FOREIGN KEY ("case_id") REFERENCES "moderation_cases" ("id") ON DELETE SET NULL,
  CONSTRAINT "ledger_entries_goals_goal" FOREIGN KEY ("goal_id") REFERENCES "goals" ("id") ON DELETE SET NULL,
  CONSTRAINT "ledger_entries_members_actor" FOREIGN KEY ("actor_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE INDEX "ledgerentry_member_id_id" ON "ledger_entries" ("member_id", "id");
CREATE INDEX "ledgerentry_resource_id" ON "ledger_entries" ("resource_id");
CREATE INDEX "ledgerentry_community_id_id" ON "ledger_entries" ("community_id", "id");
CREATE TABLE "mailboxes" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "address" text NULL,
  "pending_address" text NULL,
  "code" text NOT NULL DEFAULT (''),
  "tries" integer NOT NULL DEFAULT (0),
  "asked_at" json NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "mailboxes_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "mailbox_member_id" ON "mailboxes" ("member_id");
CREATE TABLE "members" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "discord_id" integer NOT NULL,
  "name" text NOT NULL,
  "folded_name" text NOT NULL DEFAULT (''),
  "roles" json NULL,
  "rank" integer NOT NULL,
  "locale" text NULL,
  "xp" integer NOT NULL DEFAULT (0),
  "level" integer NOT NULL DEFAULT (0),
  "invested_xp" integer NOT NULL DEFAULT (0),
  "level_offered" integer NOT NULL DEFAULT (0),
  "mute_rewards" bool NOT NULL DEFAULT (false),
  "off_leaderboard" bool NOT NULL DEFAULT (false),
  "auto_level_up" bool NULL,
  "timed_out_until" datetime NULL,
  "barred_until" datetime NULL,
  "jailed" bool NOT NULL DEFAULT (false),
  "saved_roles" json NULL,
  "saved_overwrites" json NULL,
  "code_accepted_at" datetime NULL,
  "newcomer_messages" integer NOT NULL DEFAULT (0),
  "shouted_at" datetime NULL,
  "joined_at" datetime NULL,
  "left_at" datetime NULL,
  "erase_at" datetime NULL,
  "erase_resources" bool NOT NULL DEFAULT (false),
  "erased_at" datetime NULL,
  "anonymous" bool NOT NULL DEFAULT (false),
  "fingerprint" blob NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "members_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "member_community_id_discord_id" ON "members" ("community_id", "discord_id");
CREATE INDEX "member_community_id_rank" ON "members" ("community_id", "rank");
CREATE INDEX "member_discord_id" ON "members" ("discord_id");
CREATE INDEX "member_fingerprint" ON "members" ("fingerprint");
CREATE INDEX "member_erase_at" ON "members" ("erase_at");
CREATE INDEX "member_erased_at" ON "members" ("erased_at");
CREATE INDEX "member_community_id_off_leaderboard" ON "members" ("community_id", "off_leaderboard");
CREATE TABLE "moderation_cases" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "number" integer NOT NULL,
  "kind" text NOT NULL,
  "open_target" text NULL,
  "priority" text NOT NULL,
  "reported_version" integer NULL,
  "message" json NULL,
  "evidence" json NULL,
  "report_count" integer NOT NULL DEFAULT (0),
  "alerted" bool NOT NULL DEFAULT (false),
  "author_told" bool NOT NULL DEFAULT (false),
  "verdict" text NULL,
  "target_removed" bool NOT NULL DEFAULT (false),
  "reason" text NULL,
  "decided_at" datetime NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "resource_id" integer NULL,
  "author_id" integer NULL,
  "host_id" integer NULL,
  "decider_id" integer NULL,
  CONSTRAINT "moderation_cases_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "moderation_cases_resources_resource" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE SET NULL,
  CONSTRAINT "moderation_cases_members_author" FOREIGN KEY ("author_id") REFERENCES "members" ("id") ON DELETE SET NULL,
  CONSTRAINT "moderation_cases_members_host" FOREIGN KEY ("host_id") REFERENCES "members" ("id") ON DELETE SET NULL,
  CONSTRAINT "moderation_cases_members_decider" FOREIGN KEY ("decider_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "moderationcase_community_id_number" ON "moderation_cases" ("community_id", "number");
CREATE UNIQUE INDEX "moderationcase_community_id_open_target" ON "moderation_cases" ("community_id", "open_target");
CREATE INDEX "moderationcase_community_id_verdict" ON "moderation_cases" ("community_id", "verdict");
CREATE TABLE "motions" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "text" text NOT NULL,
  "status" text NOT NULL,
  "ballots" json NULL,
  "closes_at" datetime NOT NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "proposer_id" integer NOT NULL,
  CONSTRAINT "motions_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "motions_members_proposer" FOREIGN KEY ("proposer_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE INDEX "motion_community_id_id" ON "motions" ("community_id", "id");
CREATE INDEX "motion_status_closes_at" ON "motions" ("status", "closes_at");
CREATE TABLE "obsolete_marks" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "version" integer NOT NULL,
  "created_at" datetime NOT NULL,
  "resource_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "obsolete_marks_resources_resource" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION,
  CONSTRAINT "obsolete_marks_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "obsoletemark_resource_id_member_id_version" ON "obsolete_marks" ("resource_id", "member_id", "version");
CREATE TABLE "podium_places" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "season" text NOT NULL,
  "place" integer NOT NULL,
  "xp" integer NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "podium_places_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "podium_places_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "podiumplace_community_id_season_place" ON "podium_places" ("community_id", "season", "place");
CREATE TABLE "posts" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "thread_id" integer NOT NULL,
  "forum_id" integer NOT NULL,
  "current" bool NOT NULL,
  "community_id" integer NOT NULL,
  "resource_id" integer NOT NULL,
  CONSTRAINT "posts_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "posts_resources_posts" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "post_community_id_thread_id" ON "posts" ("community_id", "thread_id");
CREATE INDEX "post_resource_id" ON "posts" ("resource_id");
CREATE TABLE "receipts" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "actor_id" integer NOT NULL,
  "key" text NOT NULL,
  "position" integer NOT NULL,
  "fingerprint" blob NOT NULL,
  "answer" blob NOT NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "receipts_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "receipt_community_id_actor_id_key_position" ON "receipts" ("community_id", "actor_id", "key", "position");
CREATE INDEX "receipt_created_at" ON "receipts" ("created_at");
CREATE TABLE "reports" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "target" text NOT NULL,
  "comment" text NULL,
  "message_text" text NULL,
  "outcome" text NULL,
  "verdict_order" integer NOT NULL DEFAULT (0),
  "credited" bool NOT NULL DEFAULT (false),
  "high_priority" bool NOT NULL DEFAULT (false),
  "created_at" datetime NOT NULL,
  "case_id" integer NOT NULL,
  "reporter_id" integer NOT NULL,
  "category_id" integer NOT NULL,
  CONSTRAINT "reports_moderation_cases_case" FOREIGN KEY ("case_id") REFERENCES "moderation_cases" ("id") ON DELETE NO ACTION,
  CONSTRAINT "reports_members_reporter" FOREIGN KEY ("reporter_id") REFERENCES "members" ("id") ON DELETE NO ACTION,
  CONSTRAINT "reports_report_categories_category" FOREIGN KEY ("category_id") REFERENCES "report_categories" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "report_reporter_id_target" ON "reports" ("reporter_id", "target");
CREATE INDEX "report_case_id_category_id" ON "reports" ("case_id", "category_id");
CREATE TABLE "report_categories" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "key" text NOT NULL,
  "french_name" text NOT NULL,
  "english_name" text NOT NULL,
  "priority" text NOT NULL,
  "threshold" integer NOT NULL,
  "retired" bool NOT NULL DEFAULT (false),
  "community_id" integer NOT NULL,
  CONSTRAINT "report_categories_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "reportcategory_community_id_key" ON "report_categories" ("community_id", "key");
CREATE TABLE "resources" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "title" text NOT NULL,
  "description" text NOT NULL,
  "link" text NULL,
  "link_key" text NULL,
  "status" text NOT NULL,
  "version" integer NOT NULL DEFAULT (1),
  "useful_count" integer NOT NULL DEFAULT (0),
  "useless_count" integer NOT NULL DEFAULT (0),
  "score" integer NOT NULL DEFAULT (0),
  "reversed_xp" integer NULL,
  "penalty_xp" integer NULL,
  "repeat" bool NOT NULL DEFAULT (false),
  "had_withdrawal" bool NOT NULL DEFAULT (false),
  "reported" bool NOT NULL DEFAULT (false),
  "deleted_at" datetime NULL,
  "was_obsolete" bool NOT NULL DEFAULT (false),
  "erased" bool NOT NULL DEFAULT (false),
  "title_words" text NOT NULL DEFAULT (''),
  "tag_words" text NOT NULL DEFAULT (''),
  "created_at" datetime NOT NULL,
  "updated_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "category_id" integer NOT NULL,
  "author_id" integer NULL,
  "remover_id" integer NULL,
  CONSTRAINT "resources_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "resources_categories_category" FOREIGN KEY ("category_id") REFERENCES "categories" ("id") ON DELETE NO ACTION,
  CONSTRAINT "resources_members_author" FOREIGN KEY ("author_id") REFERENCES "members" ("id") ON DELETE SET NULL,
  CONSTRAINT "resources_members_remover" FOREIGN KEY ("remover_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "resource_community_id_link_key" ON "resources" ("community_id", "link_key");
CREATE INDEX "resource_listing" ON "resources" ("community_id", "id", "status", "category_id", "title_words", "tag_words");
CREATE INDEX "resource_community_id_score_id" ON "resources" ("community_id", "score", "id");
CREATE INDEX "resource_category_id_id" ON "resources" ("category_id", "id");
CREATE INDEX "resource_author_id_id" ON "resources" ("author_id", "id");
CREATE INDEX "resource_author_id_useful_count" ON "resources" ("author_id", "useful_count");
CREATE TABLE "resource_versions" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "number" integer NOT NULL,
  "title" text NOT NULL,
  "description" text NOT NULL,
  "link" text NULL,
  "link_key" text NULL,
  "link_key_version" integer NOT NULL,
  "category_name" text NOT NULL,
  "tag_names" json NOT NULL,
  "file_keys" json NULL,
  "created_at" datetime NOT NULL,
  "resource_id" integer NOT NULL,
  "editor_id" integer NULL,
  CONSTRAINT "resource_versions_resources_versions" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION,
  CONSTRAINT "resource_versions_members_editor" FOREIGN KEY ("editor_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "resourceversion_resource_id_number" ON "resource_versions" ("resource_id", "number");
CREATE INDEX "resourceversion_link_key" ON "resource_versions" ("link_key");
CREATE INDEX "resourceversion_link_key_version" ON "resource_versions" ("link_key_version");
CREATE TABLE "roles" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "discord_id" integer NOT NULL,
  "name" text NOT NULL DEFAULT (''),
  "administrator" bool NOT NULL DEFAULT (false),
  "managed" bool NOT NULL DEFAULT (false),
  "position" integer NULL,
  "powers" json NULL,
  "may_sanction" bool NOT NULL DEFAULT (false),
  "rank" integer NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "roles_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "role_community_id_discord_id" ON "roles" ("community_id", "discord_id");
CREATE TABLE "sanctions" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "spaces" json NULL,
  "step" integer NOT NULL,
  "kind" text NOT NULL,
  "minutes" integer NULL,
  "color" integer NOT NULL,
  "emoji" text NOT NULL,
  "state" text NOT NULL,
  "counts" bool NOT NULL,
  "reason" text NULL,
  "error" text NULL,
  "notice" text NOT NULL,
  "lift_cause" text NULL,
  "appeal_secret" text NOT NULL,
  "ends_at" datetime NULL,
  "ended_at" datetime NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  "ladder_id" integer NULL,
  "hearing_id" integer NULL,
  "moderator_id" integer NULL,
  CONSTRAINT "sanctions_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "sanctions_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION,
  CONSTRAINT "sanctions_ladders_ladder" FOREIGN KEY ("ladder_id") REFERENCES "ladders" ("id") ON DELETE SET NULL,
  CONSTRAINT "sanctions_hearings_hearing" FOREIGN KEY ("hearing_id") REFERENCES "hearings" ("id") ON DELETE SET NULL,
  CONSTRAINT "sanctions_members_moderator" FOREIGN KEY ("moderator_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "sanctions_appeal_secret_key" ON "sanctions" ("appeal_secret");
CREATE INDEX "sanction_community_id_id" ON "sanctions" ("community_id", "id");
CREATE INDEX "sanction_member_id_id" ON "sanctions" ("member_id", "id");
CREATE INDEX "sanction_state_ends_at" ON "sanctions" ("state", "ends_at");
CREATE TABLE "secrets" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "name" text NOT NULL,
  "material" blob NOT NULL
);
CREATE UNIQUE INDEX "secrets_name_key" ON "secrets" ("name");
CREATE TABLE "sessions" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "hash" blob NOT NULL,
  "kind" text NOT NULL,
  "discord_id" integer NOT NULL,
  "barred_from" json NULL,
  "expires_at" datetime NOT NULL,
  "created_at" datetime NOT NULL
);
CREATE UNIQUE INDEX "sessions_hash_key" ON "sessions" ("hash");
CREATE INDEX "session_discord_id" ON "sessions" ("discord_id");
CREATE TABLE "spaces" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "name" text NOT NULL,
  "folded_name" text NOT NULL,
  "district" text NOT NULL,
  "purpose" text NOT NULL,
  "read_rank" integer NOT NULL,
  "write_rank" integer NOT NULL,
  "channel_id" integer NULL,
  "closed" bool NOT NULL DEFAULT (false),
  "community_id" integer NOT NULL,
  "host_id" integer NULL,
  CONSTRAINT "spaces_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "spaces_members_host" FOREIGN KEY ("host_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "space_community_id_channel_id" ON "spaces" ("community_id", "channel_id");
CREATE INDEX "space_host_id" ON "spaces" ("host_id");
CREATE TABLE "standings" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "season" text NOT NULL,
  "xp" integer NOT NULL,
  "score" integer NOT NULL,
  "community_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "standings_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "standings_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "standing_member_id_season" ON "standings" ("member_id", "season");
CREATE INDEX "standing_community_id_season_score" ON "standings" ("community_id", "season", "score");
CREATE TABLE "suggestions" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "text" text NOT NULL,
  "status" text NOT NULL,
  "reason" text NULL,
  "decided_at" datetime NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "author_id" integer NOT NULL,
  CONSTRAINT "suggestions_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "suggestions_members_author" FOREIGN KEY ("author_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE INDEX "suggestion_community_id_id" ON "suggestions" ("community_id", "id");
CREATE INDEX "suggestion_author_id" ON "suggestions" ("author_id");
CREATE TABLE "tags" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "name" text NOT NULL,
  "folded_name" text NOT NULL,
  "resource_count" integer NOT NULL DEFAULT (0),
  "forum_tag_id" integer NULL,
  "created_at" datetime NOT NULL,
  "community_id" integer NOT NULL,
  "category_id" integer NOT NULL,
  "merged_into_id" integer NULL,
  "creator_id" integer NULL,
  CONSTRAINT "tags_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "tags_categories_category" FOREIGN KEY ("category_id") REFERENCES "categories" ("id") ON DELETE NO ACTION,
  CONSTRAINT "tags_tags_aliases" FOREIGN KEY ("merged_into_id") REFERENCES "tags" ("id") ON DELETE SET NULL,
  CONSTRAINT "tags_members_creator" FOREIGN KEY ("creator_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "tag_category_id_folded_name" ON "tags" ("category_id", "folded_name");
CREATE INDEX "tag_community_id_folded_name" ON "tags" ("community_id", "folded_name");
CREATE INDEX "tag_creator_id" ON "tags" ("creator_id");
CREATE TABLE "taggings" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "position" integer NOT NULL,
  "resource_id" integer NOT NULL,
  "tag_id" integer NOT NULL,
  CONSTRAINT "taggings_resources_taggings" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION,
  CONSTRAINT "taggings_tags_tag" FOREIGN KEY ("tag_id") REFERENCES "tags" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "tagging_resource_id_tag_id" ON "taggings" ("resource_id", "tag_id");
CREATE INDEX "tagging_tag_id" ON "taggings" ("tag_id");
CREATE TABLE "tokens" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "hash" blob NOT NULL,
  "scope" text NOT NULL,
  "name" text NOT NULL,
  "revoked_at" datetime NULL,
  "created_at" datetime NOT NULL,
  "member_id" integer NULL,
  CONSTRAINT "tokens_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "tokens_hash_key" ON "tokens" ("hash");
CREATE TABLE "traces" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "discord_id" integer NOT NULL,
  "kind" text NOT NULL,
  "hash" blob NOT NULL,
  "seen_at" datetime NOT NULL
);
CREATE UNIQUE INDEX "trace_discord_id_hash" ON "traces" ("discord_id", "hash");
CREATE INDEX "trace_hash" ON "traces" ("hash");
CREATE TABLE "villages" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "contact" text NOT NULL,
  "articles" json NOT NULL,
  "seats" json NOT NULL,
  "community_id" integer NOT NULL,
  "delegate_id" integer NULL,
  CONSTRAINT "villages_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "villages_members_delegate" FOREIGN KEY ("delegate_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "village_community_id" ON "villages" ("community_id");
CREATE TABLE "votes" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "choice" text NOT NULL,
  "xp" integer NOT NULL,
  "voided" bool NOT NULL DEFAULT (false),
  "cast_at" datetime NOT NULL,
  "resource_id" integer NOT NULL,
  "community_id" integer NOT NULL,
  "voter_id" integer NOT NULL,
  CONSTRAINT "votes_resources_votes" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION,
  CONSTRAINT "votes_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "votes_members_voter" FOREIGN KEY ("voter_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "vote_resource_id_voter_id" ON "votes" ("resource_id", "voter_id");
CREATE INDEX "vote_voter_id" ON "votes" ("voter_id");
CREATE INDEX "vote_community_id_cast_at" ON "votes" ("community_id", "cast_at");
CREATE TABLE "warnings" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "count" integer NOT NULL DEFAULT (0),
  "carried" integer NOT NULL DEFAULT (0),
  "imported" bool NOT NULL DEFAULT (false),
  "last_warned_at" datetime NULL,
  "community_id" integer NOT NULL,
  "ladder_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  CONSTRAINT "warnings_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "warnings_ladders_ladder" FOREIGN KEY ("ladder_id") REFERENCES "ladders" ("id") ON DELETE NO ACTION,
  CONSTRAINT "warnings_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "warning_member_id_ladder_id" ON "warnings" ("member_id", "ladder_id");
CREATE INDEX "warning_ladder_id_count" ON "warnings" ("ladder_id", "count");
CREATE TABLE "withdrawals" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "cast_at" datetime NOT NULL,
  "resource_id" integer NOT NULL,
  "voter_id" integer NOT NULL,
  CONSTRAINT "withdrawals_resources_resource" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION,
  CONSTRAINT "withdrawals_members_voter" FOREIGN KEY ("voter_id") REFERENCES "members" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "withdrawal_resource_id_voter_id" ON "withdrawals" ("resource_id", "voter_id");
CREATE TABLE "member_bot_roles" (
  "member_id" integer NOT NULL,
  "bot_role_id" integer NOT NULL,
  PRIMARY KEY ("member_id", "bot_role_id"),
  CONSTRAINT "member_bot_roles_member_id" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE CASCADE,
  CONSTRAINT "member_bot_roles_bot_role_id" FOREIGN KEY ("bot_role_id") REFERENCES "bot_roles" ("id") ON DELETE CASCADE
);
CREATE TABLE "moderation_case_subjects" (
  "moderation_case_id" integer NOT NULL,
  "member_id" integer NOT NULL,
  PRIMARY KEY ("moderation_case_id", "member_id"),
  CONSTRAINT "moderation_case_subjects_moderation_case_id" FOREIGN KEY ("moderation_case_id") REFERENCES "moderation_cases" ("id") ON DELETE CASCADE,
  CONSTRAINT "moderation_case_subjects_member_id" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE CASCADE
);

-- The words of each resource, by its id. They are folded and cut in Go, so the tokenizer only splits at spaces.
CREATE VIRTUAL TABLE "resource_search" USING fts5(
  words, tokenize = "ascii tokenchars '+#'", detail = none, content = '', contentless_delete = 1
);
