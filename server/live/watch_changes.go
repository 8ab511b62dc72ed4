package live

import (
	"context"
	"slices"
	"time"

	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/store"
)

// WatchChanges tells anyone who is or was in the guild which kinds of thing have changed, among what they may read. Its
// first message has every kind, since anything may have changed before it. The stream ends with the context, or after
// a call to failed, as when the viewer signs out.
func (s *Service) WatchChanges(ctx context.Context, failed func(error)) (<-chan []Kind, error) {
	viewer := auth.From(ctx)
	heard := listener{store: s.store, credentials: viewer.Credentials, revoked: s.store.Next(store.Revoked(viewer))}
	if err := heard.tune(ctx); err != nil {
		return nil, err
	}
	changed := kinds
	return store.Stream(ctx, failed, func(send func([]Kind)) error {
		rested := time.After(pace)
		if len(changed) > 0 {
			send(changed)
		}
		select {
		case <-heard.written:
		case <-heard.revoked:
		case <-ctx.Done():
			return nil
		}
		<-rested
		var err error
		changed, err = heard.take(ctx)
		return err
	}), nil
}

// listener follows the topics of one viewer.
type listener struct {
	store       *store.Store
	credentials auth.Credentials
	viewer      *auth.Viewer
	// written, revoked and the channel of each topic are closed by what happened since they were last looked at.
	written, revoked <-chan struct{}
	topics           map[store.Topic]followed
}

type followed struct {
	kind Kind
	next <-chan struct{}
}

// tune reads the viewer's rights, and follows the topics that they give. One that was followed before misses nothing.
func (l *listener) tune(ctx context.Context) (err error) {
	if l.viewer, err = l.store.Authenticate(ctx, l.credentials); err != nil {
		return err
	}
	audiences, err := l.audiences(ctx)
	if err != nil {
		return err
	}
	if l.written == nil {
		l.written = l.store.Next(store.Changed(l.viewer.Community.ID))
	}
	topics := map[store.Topic]followed{}
	for _, kind := range kinds {
		for _, to := range audiences {
			topic := topicOf(l.viewer.Community.ID, kind, to)
			if topics[topic] = l.topics[topic]; topics[topic].next == nil {
				topics[topic] = followed{kind, l.store.Next(topic)}
			}
		}
	}
	l.topics = topics
	return nil
}

func (l *listener) audiences(ctx context.Context) (all []audience, _ error) {
	viewer, sanctionRank := l.viewer, l.viewer.Rank()
	if viewer.Member != nil {
		all = append(all, only(viewer.Member.ID))
	} else if err := viewer.Needs(core.Moderator); err != nil {
		return nil, err
	}
	if !viewer.IsStaff() {
		ranking, err := community.LoadRanking(ctx, l.store.DB, viewer.Community)
		if err != nil {
			return nil, err
		}
		sanctionRank = ranking.SanctionRank(viewer.Member)
	}
	if sanctionRank >= core.Moderator {
		all = append(all, officers)
	}
	for rank := range min(viewer.Rank(), core.Moderator) + 1 {
		all = append(all, from(rank))
	}
	return all, nil
}

// take returns the kinds that have changed since the last call. Rights are read again before any is told.
func (l *listener) take(ctx context.Context) (changed []Kind, _ error) {
	l.written = l.store.Next(store.Changed(l.viewer.Community.ID))
	var signalled []store.Topic
	for topic, each := range l.topics {
		if closed(each.next) {
			signalled, l.topics[topic] = append(signalled, topic), followed{each.kind, l.store.Next(topic)}
		}
	}
	if closed(l.revoked) {
		l.revoked = l.store.Next(store.Revoked(l.viewer))
	} else if signalled == nil {
		return nil, nil
	}
	if err := l.tune(ctx); err != nil {
		return nil, err
	}
	for _, kind := range kinds {
		if slices.ContainsFunc(signalled, func(topic store.Topic) bool { return l.topics[topic].kind == kind }) {
			changed = append(changed, kind)
		}
	}
	return changed, nil
}

func closed(signal <-chan struct{}) bool {
	select {
	case <-signal:
		return true
	default:
		return false
	}
}
