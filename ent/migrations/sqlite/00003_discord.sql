-- +goose Up
ALTER TABLE "channels" ADD COLUMN "hidden" bool NOT NULL DEFAULT (false);
ALTER TABLE "channels" ADD COLUMN "readers" json NULL;
