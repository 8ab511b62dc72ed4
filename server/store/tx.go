package store

import (
	"context"
	"reflect"
	"slices"
	"time"

	"ruche/ent"
	"ruche/server/auth"
	"ruche/server/settings"
)

// Tx is a transaction that has one community to itself.
type Tx struct {
	DB *ent.Client
	// Now is the one instant at which everything in the transaction happens.
	Now time.Time
	// Viewer and Community were read under the lock, so they are current. The Viewer of upkeep is a visitor.
	Viewer    *auth.Viewer
	Community *ent.Community

	group  *group
	topics []Topic
	trace  func(context.Context) error
	locals []any
	atEnd  []func(context.Context) error
}

// Setting returns the community's value of a setting.
func (tx *Tx) Setting(key settings.Key) int { return settings.Find(tx.Community, key).Value }

// Category returns one of the community's. The row is shared: nobody changes it.
func (tx *Tx) Category(ctx context.Context, key int) (*ent.Category, error) {
	if known := tx.group.categories[key]; known != nil && !tx.group.changed {
		return known, nil
	}
	found, err := tx.DB.Category.Get(ctx, key)
	tx.group.categories[key] = found
	return found, err
}

// Signal wakes the topic's waiters once the transaction has committed.
func (tx *Tx) Signal(topic Topic) {
	if !slices.Contains(tx.topics, topic) {
		tx.topics = append(tx.topics, topic)
	}
}

// Trace names what to write although the verb is about to refuse. All else that the verb wrote is undone.
func (tx *Tx) Trace(write func(context.Context) error) { tx.trace = write }

// Local returns the transaction's one value of a type, in which a package gathers what a verb does. It is created on
// first use.
func Local[T any](tx *Tx, create func() *T) *T {
	for _, local := range tx.locals {
		if found, ok := local.(*T); ok {
			return found
		}
	}
	created := create()
	tx.locals = append(tx.locals, created)
	return created
}

// Cached returns a community's one value of a type, which this server loads again only when its stamp changes. The
// value is shared: nobody changes it. A stamp must never come twice, even from a transaction that was undone.
func Cached[T any](tx *Tx, stamp string, load func() (T, error)) (T, error) {
	type stamped struct {
		stamp string
		value T
	}
	key := [2]any{tx.Community.ID, reflect.TypeFor[T]()}
	if known, ok := tx.group.store.cache.Load(key); ok && known.(stamped).stamp == stamp {
		return known.(stamped).value, nil
	}
	value, err := load()
	if err == nil {
		tx.group.store.cache.Store(key, stamped{stamp, value})
	}
	return value, err
}

// AtEnd names work to do once the verb has succeeded, before the commit.
func (tx *Tx) AtEnd(work func(context.Context) error) { tx.atEnd = append(tx.atEnd, work) }

func (tx *Tx) finish(ctx context.Context) error {
	for i := 0; i < len(tx.atEnd); i++ { // work may add more
		if err := tx.atEnd[i](ctx); err != nil {
			return err
		}
	}
	return nil
}
