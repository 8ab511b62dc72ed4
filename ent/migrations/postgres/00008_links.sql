-- +goose Up
ALTER TABLE "resource_versions" ADD COLUMN "former_link_key" text NULL;
ALTER TABLE "blacklist_entries" ADD COLUMN "link_key_version" bigint NOT NULL DEFAULT 1;
