-- +goose Up
ALTER TABLE "posts" ADD COLUMN "restorable" boolean NOT NULL DEFAULT false;
ALTER TABLE "posts" ADD COLUMN "discarded" boolean NOT NULL DEFAULT false;
ALTER TABLE "posts" ADD COLUMN "hand_made" boolean NOT NULL DEFAULT false;
ALTER TABLE "tags" ADD COLUMN "pinned" boolean NOT NULL DEFAULT false;
ALTER TABLE "tags" ADD COLUMN "hand_made" boolean NOT NULL DEFAULT false;
-- A forum tag that no member created may have been made in Discord.
UPDATE "tags" SET "hand_made" = true WHERE "forum_tag_id" IS NOT NULL AND "creator_id" IS NULL;
