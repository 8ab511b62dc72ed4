-- +goose Up
ALTER TABLE "channels" ADD COLUMN "hidden" bool NOT NULL DEFAULT (false);
ALTER TABLE "channels" ADD COLUMN "readers" json NULL;

ALTER TABLE "posts" ADD COLUMN "restorable" bool NOT NULL DEFAULT (false);
ALTER TABLE "posts" ADD COLUMN "discarded" bool NOT NULL DEFAULT (false);
ALTER TABLE "posts" ADD COLUMN "hand_made" bool NOT NULL DEFAULT (false);
ALTER TABLE "tags" ADD COLUMN "pinned" bool NOT NULL DEFAULT (false);
ALTER TABLE "tags" ADD COLUMN "hand_made" bool NOT NULL DEFAULT (false);
-- A forum tag that no member created may have been made in Discord.
UPDATE "tags" SET "hand_made" = true WHERE "forum_tag_id" IS NOT NULL AND "creator_id" IS NULL;

ALTER TABLE "actions" ADD COLUMN "edit" json NULL;
ALTER TABLE "villages" ADD COLUMN "councillors" json NULL;
ALTER TABLE "spaces" ADD COLUMN "renaming" bool NOT NULL DEFAULT (false);
-- Earlier erasures left their name to the channels of houses.
UPDATE "spaces" SET "renaming" = true WHERE "channel_id" IS NOT NULL AND "host_id" IN (SELECT "id" FROM "members" WHERE "anonymous");
CREATE TABLE "sent_messages" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "channel_id" integer NOT NULL,
  "message_id" integer NOT NULL,
  "notice" json NULL,
  "community_id" integer NOT NULL,
  "event_id" integer NULL,
  "hearing_id" integer NULL,
  "motion_id" integer NULL,
  "member_id" integer NULL,
  CONSTRAINT "sent_messages_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "sent_messages_events_event" FOREIGN KEY ("event_id") REFERENCES "events" ("id") ON DELETE SET NULL,
  CONSTRAINT "sent_messages_hearings_hearing" FOREIGN KEY ("hearing_id") REFERENCES "hearings" ("id") ON DELETE SET NULL,
  CONSTRAINT "sent_messages_motions_motion" FOREIGN KEY ("motion_id") REFERENCES "motions" ("id") ON DELETE SET NULL,
  CONSTRAINT "sent_messages_members_member" FOREIGN KEY ("member_id") REFERENCES "members" ("id") ON DELETE SET NULL
);
CREATE UNIQUE INDEX "sentmessage_community_id_message_id" ON "sent_messages" ("community_id", "message_id");
CREATE INDEX "sentmessage_event_id" ON "sent_messages" ("event_id");
CREATE INDEX "sentmessage_member_id" ON "sent_messages" ("member_id");

ALTER TABLE "resource_versions" ADD COLUMN "former_link_key" text NULL;
ALTER TABLE "blacklist_entries" ADD COLUMN "link_key_version" integer NOT NULL DEFAULT (1);
