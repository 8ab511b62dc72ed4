-- +goose Up
ALTER TABLE "channels" ADD COLUMN "hidden" boolean NOT NULL DEFAULT false, ADD COLUMN "readers" jsonb NULL;
