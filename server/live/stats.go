// Package live gives staff a community's figures, and keeps them and its history coming as they change.
package live

import (
	"context"
	"errors"
	"sync"
	"time"

	"ruche/ent"
	"ruche/ent/appeal"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/ent/moderationcase"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/control"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/moderation"
	"ruche/server/store"
)

// recentDays is how far back a member counts as active, and a failed sanction as needing attention.
const recentDays = 7

// Service holds the live queries and subscriptions.
type Service struct {
	store      *store.Store
	history    *history.Service
	moderation *moderation.Service

	mu    sync.Mutex
	feeds map[int]*feed
}

// New returns the service.
func New(s *store.Store) *Service {
	return &Service{store: s, history: history.New(s), moderation: moderation.New(s), feeds: map[int]*feed{}}
}

// Stats are a community's present figures.
type Stats struct {
	ResourcesShared, Votes, ActiveMembers int
	ReportsOpen, ReportsHandled           int
	XPGiven                               float64
	SanctionsRunning, SanctionsFailed     int
	CasesOpen, AppealsOpen                int
	OldestCaseAt                          *time.Time
	RecentSince                           time.Time
	Bot                                   *control.Status
}

// Stats returns them to staff.
func (s *Service) Stats(ctx context.Context) (*Stats, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return statsOf(ctx, s.store.DB, viewer.Community, s.store.Now())
}

// Trends returns to staff each figure over the last days.
func (s *Service) Trends(ctx context.Context, days int) ([]*figures.Trend, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return figures.Trends(ctx, s.store.DB, viewer.Community, days, s.store.Now())
}

// FigureTotal returns to staff a figure from the start of a day on, or over all time. It is nil for any other instant.
func (s *Service) FigureTotal(ctx context.Context, figure figures.Figure, since *time.Time) (*float64, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	total, known, err := figures.Total(ctx, s.store.DB, viewer.Community, figure, since)
	if !known {
		return nil, err
	}
	return new(float64(total)), err
}

// statsOf reads counters for what grows, and counts only what is waiting.
func statsOf(ctx context.Context, db *ent.Client, of *ent.Community, now time.Time) (*Stats, error) {
	totals, totalsErr := figures.Totals(ctx, db, of)
	active, activeErr := figures.TrendOf(ctx, db, of, figures.ActiveMembers, recentDays, now)
	bot, botErr := control.StatusOf(ctx, db, of, now)
	open := db.ModerationCase.Query().Where(moderationcase.CommunityID(of.ID), moderationcase.VerdictIsNil())
	oldest, err := ent.Maybe(open.Clone().Order(moderationcase.ByID()).First(ctx))
	if err := errors.Join(totalsErr, activeErr, botErr, err); err != nil {
		return nil, err
	}
	stats := &Stats{
		ResourcesShared: totals[figures.Shares], Votes: totals[figures.Votes], ActiveMembers: active.Total, XPGiven: float64(totals[figures.XPGiven]),
		ReportsOpen: totals[figures.Reports] - totals[figures.ReportsHandled], ReportsHandled: totals[figures.ReportsHandled], Bot: bot,
		RecentSince: active.Since,
	}
	if oldest != nil {
		stats.OldestCaseAt = &oldest.CreatedAt
	}
	given := db.Sanction.Query().Where(sanction.CommunityID(of.ID))
	for total, count := range map[*int]func(context.Context) (int, error){
		&stats.CasesOpen:        open.Count,
		&stats.AppealsOpen:      db.Appeal.Query().Where(appeal.CommunityID(of.ID), appeal.StatusEQ(appeal.StatusPending)).Count,
		&stats.SanctionsRunning: given.Clone().Where(sanction.InForce(now)).Count,
		&stats.SanctionsFailed:  given.Where(sanction.StateEQ(sanction.StateFailed), sanction.CreatedAtGTE(active.Since)).Count,
	} {
		if *total, err = count(ctx); err != nil {
			return nil, err
		}
	}
	return stats, nil
}

func (s *Service) read(ctx context.Context, communityID int) *reading {
	db := s.store.DB
	of, err := db.Community.Get(ctx, communityID)
	if err != nil {
		return &reading{err: err}
	}
	// The staff are read last, so that nobody gets a figure from after they lost their rank.
	stats, statsErr := statsOf(ctx, db, of, s.store.Now())
	last, lastErr := lastEvent(ctx, db, communityID)
	staff, err := db.Member.Query().Where(member.CommunityID(communityID), member.RankGTE(core.Moderator)).IDs(ctx)
	read := &reading{stats: stats, lastEvent: last, staff: map[int]bool{}, err: errors.Join(statsErr, lastErr, err)}
	for _, id := range staff {
		read.staff[id] = true
	}
	return read
}

func lastEvent(ctx context.Context, db *ent.Client, communityID int) (int, error) {
	last, err := db.Event.Query().Where(event.CommunityID(communityID)).Order(ent.Desc(event.FieldID)).FirstID(ctx)
	return last, ent.MaskNotFound(err)
}
