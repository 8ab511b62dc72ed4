-- +goose Up
-- Words left in free pages would outlast a later erasure.
PRAGMA secure_delete = 1;
DROP TABLE "resource_search";
DROP INDEX "resource_listing";
ALTER TABLE "resources" DROP COLUMN "title_words";
ALTER TABLE "resources" DROP COLUMN "tag_words";
CREATE INDEX "resource_listing" ON "resources" ("community_id", "id", "status", "category_id");

CREATE TABLE "search_entries" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "words" text NOT NULL,
  "version" integer NOT NULL,
  "revision" integer NOT NULL,
  "community_id" integer NOT NULL,
  "resource_id" integer NOT NULL,
  CONSTRAINT "search_entries_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION,
  CONSTRAINT "search_entries_resources_resource" FOREIGN KEY ("resource_id") REFERENCES "resources" ("id") ON DELETE NO ACTION
);
-- The server works out the words at its next start.
INSERT INTO "search_entries" ("words", "version", "revision", "community_id", "resource_id")
  SELECT '', 0, "id", "community_id", "id" FROM "resources" ORDER BY "id";
CREATE UNIQUE INDEX "searchentry_resource_id" ON "search_entries" ("resource_id");
CREATE INDEX "searchentry_community_id_revision" ON "search_entries" ("community_id", "revision");
CREATE INDEX "searchentry_version_community_id" ON "search_entries" ("version", "community_id");

-- Servers find what has changed by its revision. A migration that rebuilds "resources" must make this trigger again.
-- +goose StatementBegin
CREATE TRIGGER "resource_revised" AFTER UPDATE OF "category_id", "author_id", "status", "score" ON "resources" BEGIN
  UPDATE search_entries SET revision = (SELECT max(revision) + 1 FROM search_entries WHERE community_id = NEW.community_id)
  WHERE resource_id = NEW.id;
END;
-- +goose StatementEnd

CREATE TABLE "search_alias" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "names" json NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "search_alias_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE INDEX "searchalias_community_id_id" ON "search_alias" ("community_id", "id");

CREATE TABLE "missed_searches" (
  "id" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "day" text NOT NULL,
  "text" text NOT NULL,
  "folded_text" text NOT NULL,
  "count" integer NOT NULL,
  "community_id" integer NOT NULL,
  CONSTRAINT "missed_searches_communities_community" FOREIGN KEY ("community_id") REFERENCES "communities" ("id") ON DELETE NO ACTION
);
CREATE UNIQUE INDEX "missedsearch_community_id_day_folded_text" ON "missed_searches" ("community_id", "day", "folded_text");
CREATE INDEX "missedsearch_day" ON "missed_searches" ("day");
