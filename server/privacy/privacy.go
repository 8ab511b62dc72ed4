// Package privacy lets a member download all that a community holds about them, and have it erased.
//
// An erasure splits the member in two (community.Split). Each subject's package then deletes what was theirs alone,
// and hands the heir what prevents abuse. Once the member is out of the guild, the heir is sealed: a keyed hash replaces
// its Discord id, until that person shows up again.
package privacy

import (
	"cmp"
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/hearing"
	"ruche/ent/moderationcase"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/ent/sanction"
	"ruche/ent/vote"
	"ruche/ent/warning"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/library"
	"ruche/server/moderation"
	"ruche/server/rewards"
	"ruche/server/sanctions"
	"ruche/server/store"
)

// longestWait is the month that the GDPR allows for an answer.
const longestWait = 30 * 24 * time.Hour

// Service holds the verbs and queries about personal data.
type Service struct {
	store   *store.Store
	library *library.Service
}

// New returns the service.
func New(s *store.Store, resources *library.Service) *Service {
	return &Service{store: s, library: resources}
}

// Delay is why an erasure waits.
type Delay string

// The delays. The first keeps an erasure from escaping a verdict, the second from resetting "once a member" at will.
const (
	OpenMatter    Delay = "OPEN_MATTER"
	RecentErasure Delay = "RECENT_ERASURE"
)

func hasOpenMatter(ctx context.Context, db *ent.Client, of *ent.Member, only ...predicate.ModerationCase) (bool, error) {
	accused, accusedErr := db.ModerationCase.Query().
		Where(moderationcase.CommunityID(of.CommunityID), moderationcase.VerdictIsNil(), moderation.Against(of.ID)).Where(only...).Exist(ctx)
	summoned, err := db.Hearing.Query().Where(hearing.MemberID(of.ID), hearing.StageNEQ(hearing.StageClosed)).Exist(ctx)
	return accused || summoned, cmp.Or(accusedErr, err)
}

// delayOf is nil when a member can be erased now.
func delayOf(ctx context.Context, db *ent.Client, of *ent.Member, now time.Time, only ...predicate.ModerationCase) (*Delay, error) {
	open, err := hasOpenMatter(ctx, db, of, only...)
	switch {
	case err != nil || of.EraseAt != nil && !of.EraseAt.After(now):
		return nil, err
	case open:
		return new(OpenMatter), nil
	case of.ErasedAt != nil && now.Sub(*of.ErasedAt) < longestWait:
		return new(RecentErasure), nil
	}
	return nil, nil
}

// Kept is what an erasure leaves.
type Kept struct {
	RunningSanctions, Warnings, NegativeXP, Badges int
}

func keptOf(ctx context.Context, db *ent.Client, in *ent.Community, of *ent.Member, now time.Time) (*Kept, error) {
	running, runningErr := db.Sanction.Query().Where(sanction.MemberID(of.ID), sanction.InForce(now)).Count(ctx)
	weighing, weighingErr := db.Sanction.Query().Where(sanction.MemberID(of.ID), sanctions.Weighing(in, now)).Count(ctx)
	counts, countsErr := db.Warning.Query().Where(warning.MemberID(of.ID)).Select(warning.FieldCount).Ints(ctx)
	badges, err := rewards.PaidBadges(db, of.ID).Count(ctx)
	kept := &Kept{RunningSanctions: running, Warnings: weighing, NegativeXP: min(of.XP, 0), Badges: badges}
	for _, count := range counts {
		kept.Warnings += count
	}
	return kept, cmp.Or(runningErr, weighingErr, countsErr, err)
}

// Pending is an erasure that waits.
type Pending struct {
	DueAt           time.Time
	DeleteResources bool
}

func pendingOf(of *ent.Member) *Pending {
	if of.EraseAt == nil {
		return nil
	}
	return &Pending{DueAt: *of.EraseAt, DeleteResources: of.EraseResources}
}

// Overview is what a member should know before they ask for an erasure.
type Overview struct {
	Resources, Votes int
	Kept             *Kept
	Delay            *Delay
	PendingErasure   *Pending
}

// Overview returns the viewer's own.
func (s *Service) Overview(ctx context.Context) (*Overview, error) {
	viewer, db, now := auth.From(ctx), s.store.DB, s.store.Now()
	if err := auth.Pleading(viewer, now); err != nil {
		return nil, err
	}
	self := viewer.Member
	resources, resourcesErr := db.Resource.Query().Where(resource.AuthorID(self.ID), resource.Stands()).Count(ctx)
	votes, votesErr := db.Vote.Query().Where(vote.VoterID(self.ID), vote.Voided(false)).Count(ctx)
	kept, keptErr := keptOf(ctx, db, viewer.Community, self, now)
	var known []predicate.ModerationCase
	if self.EraseAt == nil { // a mere look must not tell of a case that staff keep quiet
		known = append(known, moderationcase.AuthorTold(true))
	}
	delay, err := delayOf(ctx, db, self, now, known...)
	return &Overview{Resources: resources, Votes: votes, Kept: kept, Delay: delay, PendingErasure: pendingOf(self)}, cmp.Or(resourcesErr, votesErr, keptErr, err)
}

// Request asks for an erasure.
type Request struct {
	DiscordID       core.Snowflake
	DeleteResources bool
}

// Erasure is what came of a request. It is done unless it is pending.
type Erasure struct {
	Pending *Pending
	Delay   *Delay
	Kept    *Kept
}

// Erase lets anyone have their own data erased, even when sanctioned or absent. It is INVALID for another's id.
func (s *Service) Erase(ctx context.Context, request Request) (*Erasure, error) {
	return store.Write(store.Lengthy(ctx), s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (*Erasure, error) {
		if request.DiscordID != tx.Viewer.Member.DiscordID {
			return nil, fault.Named("discordID", "Discord id", "Identifiant Discord").Invalid(
				"give your own: one erases only one’s own data.", "donne le tien : on n’efface que ses propres données.")
		}
		return s.ask(ctx, tx, tx.Viewer.Member, request.DeleteResources)
	})
}

// EraseFor is Erase for the operator, on behalf of someone who can't reach Ruche. It checks no viewer.
func (s *Service) EraseFor(ctx context.Context, in *ent.Community, request Request) (erasure *Erasure, err error) {
	err = s.store.Transact(store.Lengthy(ctx), in.ID, func(ctx context.Context, tx *store.Tx) error {
		who, err := community.Lookup(ctx, tx.DB, in, request.DiscordID)
		switch {
		case err != nil || who == nil || who.Anonymous:
			return cmp.Or(err, errUnknown())
		case len(who.Fingerprint) > 0: // there is nothing more to erase
			erasure = &Erasure{}
			erasure.Kept, err = keptOf(ctx, tx.DB, tx.Community, who, tx.Now)
		default:
			erasure, err = s.ask(ctx, tx, who, request.DeleteResources)
		}
		return err
	})
	return erasure, err
}

func errUnknown() error {
	return fault.New(fault.NotFound, "This community holds nothing about this user.", "Cette communauté ne détient rien sur cette personne.")
}

func (s *Service) ask(ctx context.Context, tx *store.Tx, who *ent.Member, deleteResources bool) (*Erasure, error) {
	kept, keptErr := keptOf(ctx, tx.DB, tx.Community, who, tx.Now)
	delay, err := delayOf(ctx, tx.DB, who, tx.Now)
	if err := cmp.Or(keptErr, err); err != nil {
		return nil, err
	}
	if delay == nil {
		return &Erasure{Kept: kept}, s.eraseAsked(ctx, tx, who, deleteResources)
	}
	due := tx.Now.Add(longestWait)
	if *delay == RecentErasure {
		due = who.ErasedAt.Add(longestWait)
	}
	waiting, err := tx.DB.Member.UpdateOne(who).SetEraseAt(*cmp.Or(who.EraseAt, &due)).SetEraseResources(deleteResources).Save(ctx)
	if err != nil {
		return nil, err
	}
	if who.EraseAt == nil {
		err = history.Record(ctx, tx, history.Entry{Kind: event.KindErasureRequested, Target: who, TargetName: who.Name, After: history.Values{"dueAt": due}})
	}
	return &Erasure{Pending: pendingOf(waiting), Delay: delay, Kept: kept}, err
}

// Cancel lets a member call off an erasure that waits. It returns whether there was one.
func (s *Service) Cancel(ctx context.Context) (bool, error) {
	return store.Write(ctx, s.store, auth.Pleading, func(ctx context.Context, tx *store.Tx) (bool, error) {
		self := tx.Viewer.Member
		if self.EraseAt == nil {
			return false, nil
		}
		return true, cmp.Or(
			self.Update().ClearEraseAt().SetEraseResources(false).Exec(ctx),
			history.Record(ctx, tx, history.Entry{Kind: event.KindErasureCancelled, Target: self, TargetName: self.Name}),
		)
	})
}
