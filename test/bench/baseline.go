package main

import (
	"context"
	"fmt"
	"strings"
	"time"
)

// baselineTables is the least that a vote with XP needs. SERIAL_KEY stands for a generated primary key.
const baselineTables = `
CREATE TABLE members (id bigint PRIMARY KEY, xp bigint NOT NULL DEFAULT 0);
CREATE TABLE resources (id bigint PRIMARY KEY, author_id bigint NOT NULL REFERENCES members,
	useful_count bigint NOT NULL DEFAULT 0, useless_count bigint NOT NULL DEFAULT 0);
CREATE TABLE votes (id SERIAL_KEY, resource_id bigint NOT NULL REFERENCES resources, voter_id bigint NOT NULL REFERENCES members,
	choice text NOT NULL, cast_at timestamp NOT NULL, UNIQUE (resource_id, voter_id));
CREATE TABLE ledger (id SERIAL_KEY, member_id bigint NOT NULL REFERENCES members, amount bigint NOT NULL,
	resource_id bigint NOT NULL, created_at timestamp NOT NULL);
CREATE INDEX ledger_member ON ledger (member_id, id);
CREATE TABLE counters (member_id bigint NOT NULL, period text NOT NULL, total bigint NOT NULL, PRIMARY KEY (member_id, period));
CREATE TABLE outbox (id SERIAL_KEY, resource_id bigint NOT NULL, due_at timestamp NOT NULL);
WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < %[1]d) INSERT INTO members (id) SELECT i FROM n;
WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < %[2]d)
	INSERT INTO resources (id, author_id) SELECT i, i %% %[1]d FROM n`

// newBaseline returns a database of the same kind and settings as the server's, with no vote yet.
func (b *bench) newBaseline(ctx context.Context, members, resources int) (*database, error) {
	db, err := b.newDatabase(ctx)
	if err != nil {
		return nil, err
	}
	key := "integer PRIMARY KEY"
	if b.Postgres != "" {
		key = "bigserial PRIMARY KEY"
	}
	_, err = db.ExecContext(ctx, strings.ReplaceAll(fmt.Sprintf(baselineTables, members, resources), "SERIAL_KEY", key))
	return db, err
}

// castPlainly is a vote with no rule and no API: three reads, six writes and a commit. On PostgreSQL it takes no
// lock on the community, so its votes run side by side.
func (db *database) castPlainly(ctx context.Context, v ballot) error {
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()
	read := func(query string, args ...any) (n int) {
		if err == nil {
			err = tx.QueryRowContext(ctx, query, args...).Scan(&n)
		}
		return n
	}
	write := func(statement string, args ...any) {
		if err == nil {
			_, err = tx.ExecContext(ctx, statement, args...)
		}
	}
	now, up, down := time.Now().UTC(), 1, 0
	if !v.useful {
		up, down = 0, 1
	}
	read("SELECT xp FROM members WHERE id = $1", v.member)
	author := read("SELECT author_id FROM resources WHERE id = $1", v.resource)
	read("SELECT count(*) FROM votes WHERE resource_id = $1 AND voter_id = $2", v.resource, v.member)
	write("INSERT INTO votes (resource_id, voter_id, choice, cast_at) VALUES ($1, $2, $3, $4)", v.resource, v.member, v.value(), now)
	write("UPDATE resources SET useful_count = useful_count + $1, useless_count = useless_count + $2 WHERE id = $3", up, down, v.resource)
	write("INSERT INTO ledger (member_id, amount, resource_id, created_at) VALUES ($1, $2, $3, $4)", author, 10*(up-down), v.resource, now)
	write("UPDATE members SET xp = xp + $1 WHERE id = $2", 10*(up-down), author)
	write("INSERT INTO counters (member_id, period, total) VALUES ($1, $2, 1) ON CONFLICT (member_id, period) DO UPDATE SET total = counters.total + 1",
		v.member, now.Format(time.DateOnly))
	write("INSERT INTO outbox (resource_id, due_at) VALUES ($1, $2)", v.resource, now)
	if err != nil {
		return err
	}
	return tx.Commit()
}
