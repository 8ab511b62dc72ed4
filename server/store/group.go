package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/server/auth"
)

// largestGroup bounds how long the first of a group waits, and stays under the 64 subtransactions that PostgreSQL
// tracks cheaply.
const largestGroup = 32

// job is one transaction that waits for its turn.
type job struct {
	ctx         context.Context
	communityID int
	work        func(context.Context, *Tx) error
	err         error
	done        chan struct{}
}

type lengthyKey struct{}

// Lengthy marks a transaction that may write thousands of rows, so that it comes first in its commit. Further on, SQLite
// would keep a journal for its savepoint, whose cost grows as the square of its writes.
func Lengthy(ctx context.Context) context.Context { return context.WithValue(ctx, lengthyKey{}, true) }

// queues holds the jobs that wait, by the lock that they need. A key is there for as long as a goroutine serves it.
type queues struct {
	mu      sync.Mutex
	waiting map[int][]*job
}

// push reports whether the queue needs a goroutine.
func (q *queues) push(key int, next *job) (idle bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	earlier, served := q.waiting[key]
	q.waiting[key] = append(earlier, next)
	return !served
}

// pop returns the next job, or nil. For the first of a group, an empty queue is then no longer served.
func (q *queues) pop(key int, first bool) *job {
	q.mu.Lock()
	defer q.mu.Unlock()
	jobs := q.waiting[key]
	if len(jobs) > 0 && (first || jobs[0].ctx.Value(lengthyKey{}) == nil) {
		q.waiting[key] = jobs[1:]
		return jobs[0]
	}
	if first {
		delete(q.waiting, key)
	}
	return nil
}

// Transact runs work under the community's lock, with no viewer. It is for upkeep: verbs go through Write. A client
// that hangs up doesn't interrupt it.
//
// Transactions that wait together share one commit, and so one wait for the disk. Each has its own savepoint, so one that
// fails undoes nothing of the others, and none returns before that commit.
func (s *Store) Transact(ctx context.Context, communityID int, work func(context.Context, *Tx) error) error {
	next, lock := &job{ctx: context.WithoutCancel(ctx), communityID: communityID, work: work, done: make(chan struct{})}, communityID
	if !s.IsPostgres() { // SQLite has a single writer
		lock = 0
	}
	if s.queues.push(lock, next) {
		go s.serve(lock)
	}
	<-next.done
	return next.err
}

func (s *Store) serve(lock int) {
	for first := s.queues.pop(lock, true); first != nil; first = s.queues.pop(lock, true) {
		g := &group{store: s, jobs: []*job{first}}
		err := g.commit(lock)
		if err == nil {
			for _, topic := range g.topics {
				s.signals.wake(topic)
			}
		}
		for _, each := range g.jobs {
			if err != nil {
				each.err = err
			}
			close(each.done)
		}
	}
}

// group is the jobs of one commit.
type group struct {
	store  *Store
	db     *ent.Client
	jobs   []*job
	topics []Topic
	// locked and categories spare each job reading them again. They are dropped once a job has changed either.
	categories map[int]*ent.Category
	locked     *ent.Community
	changed    bool
}

// commit runs jobs until none waits or the group is full. Its error is that of them all.
func (g *group) commit(lock int) (err error) {
	ctx := context.Background()
	conn, err := g.store.writers.Conn(ctx)
	if err != nil {
		return err
	}
	defer func() { release(ctx, conn, err) }()
	g.db = ent.NewClient(ent.Driver(begun{entsql.NewDriver(g.store.dialect, entsql.Conn{ExecQuerier: conn})}))
	g.db.Use(g.store.hooks...)
	noteChange := func(next ent.Mutator) ent.Mutator { // ent calls this at each mutation
		g.changed = true
		return next
	}
	g.db.Community.Use(noteChange)
	g.db.Category.Use(noteChange)
	if err := g.exec(ctx, g.store.begin); err != nil {
		return err
	}
	for current := g.jobs[0]; ; g.jobs = append(g.jobs, current) {
		if current.err = g.run(current); current.err != nil {
			if err := g.exec(ctx, undoVerb); err != nil {
				return errors.Join(current.err, err)
			}
		}
		if len(g.jobs) == largestGroup {
			break
		}
		if current = g.store.queues.pop(lock, false); current == nil {
			break
		}
		next := renewSavepoint
		if len(g.jobs) == 1 { // on SQLite, releasing the first savepoint would commit
			next = "SAVEPOINT verb"
		}
		if err := g.exec(ctx, next); err != nil {
			g.jobs = append(g.jobs, current)
			return err
		}
	}
	if err := g.store.notify(ctx, g.db, g.topics); err != nil {
		return err
	}
	// On PostgreSQL, COMMIT alone would pass for a success in a transaction that has failed.
	return g.exec(ctx, "SELECT 1; COMMIT")
}

const (
	undoVerb       = "ROLLBACK TO SAVEPOINT verb"
	renewSavepoint = "RELEASE SAVEPOINT verb; SAVEPOINT verb"
)

func (g *group) exec(ctx context.Context, statements string) error {
	_, err := g.db.ExecContext(ctx, statements)
	return err
}

// release returns a connection to its pool with no transaction open.
func release(ctx context.Context, conn *sql.Conn, failure error) {
	if failure != nil {
		_, _ = conn.ExecContext(ctx, "ROLLBACK") // fails when the database has already ended it
	}
	_ = conn.Close()
}

func (g *group) run(next *job) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	if err := g.lock(next); err != nil {
		return err
	}
	tx := &Tx{DB: g.db, Now: g.store.Now(), Viewer: &auth.Viewer{}, Community: g.locked, group: g}
	ctx := withTx(next.ctx, tx)
	if err := next.work(ctx, tx); err != nil {
		return err
	}
	if err := tx.finish(ctx); err != nil {
		return err
	}
	for _, topic := range tx.topics {
		if !slices.Contains(g.topics, topic) {
			g.topics = append(g.topics, topic)
		}
	}
	changed := Changed(next.communityID)
	g.topics = append(slices.DeleteFunc(g.topics, func(topic Topic) bool { return topic == changed }), changed)
	return nil
}

// lock takes the community's row before the job's savepoint, since going back to that would let go of it.
func (g *group) lock(next *job) (err error) {
	if g.locked != nil && g.locked.ID == next.communityID && !g.changed {
		return nil
	}
	query := g.db.Community.Query().Where(community.ID(next.communityID))
	if g.store.IsPostgres() {
		query.ForUpdate()
	}
	g.changed, g.categories = false, map[int]*ent.Category{}
	if g.locked, err = query.Only(next.ctx); err != nil || !g.store.IsPostgres() {
		return err
	}
	return g.exec(next.ctx, renewSavepoint)
}

// begun is a connection that is already in a transaction, where ent must not begin its own.
type begun struct {
	*entsql.Driver
}

func (b begun) Tx(context.Context) (dialect.Tx, error) { return dialect.NopTx(b), nil }
