package village

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/motion"
	"ruche/ent/space"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

const votingTime = 7 * 24 * time.Hour

func motionsOf(db *ent.Client, of *ent.Community) *ent.MotionQuery {
	return db.Motion.Query().Where(motion.CommunityID(of.ID))
}

// Motions returns a page of them to members.
func (s *Service) Motions(ctx context.Context, args page.Args) (*page.Connection[*ent.Motion], error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	return page.Fetch(ctx, motionsOf(s.store.DB, viewer.Community).WithProposer(), page.Newest(), args)
}

// Motion returns one to members, or nil.
func (s *Service) Motion(ctx context.Context, key *int) (*ent.Motion, error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil || key == nil {
		return nil, err
	}
	return ent.Maybe(motionsOf(s.store.DB, viewer.Community).Where(motion.ID(*key)).Only(ctx))
}

func errNoSeat() error {
	return fault.New(fault.Forbidden, "This is for those who hold a seat on the council.", "C’est réservé aux personnes qui siègent au conseil.")
}

// Propose lets the holder of a seat, or the owner, put a motion to the council.
func (s *Service) Propose(ctx context.Context, proposal string) (*ent.Motion, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Admin)), func(ctx context.Context, tx *store.Tx) (*ent.Motion, error) {
		council, err := CouncilOf(ctx, tx.DB, tx.Community)
		switch proposer := tx.Viewer.Member; {
		case err != nil:
			return nil, err
		case proposer.Rank != core.Owner && !slices.Contains(council.holders(), proposer.ID):
			return nil, errNoSeat()
		case len(council.holders()) == 0:
			return nil, fault.New(fault.Conflict, "Nobody sits on the council yet. Seat some admins first.", "Personne ne siège encore au conseil. Attribue d’abord des sièges à des admins.")
		}
		if proposal, err = text.Required(fault.Named("text", "Motion", "Motion"), proposal, longestText); err != nil {
			return nil, err
		}
		proposed, err := tx.DB.Motion.Create().SetCommunityID(tx.Community.ID).SetProposer(tx.Viewer.Member).SetText(proposal).
			SetStatus(motion.StatusOpen).SetClosesAt(tx.Now.Add(votingTime)).SetCreatedAt(tx.Now).Save(ctx)
		if err != nil {
			return nil, err
		}
		return proposed, motionMoved(ctx, tx, proposed, council)
	})
}

// mayVote says why someone can't vote on a motion now.
func mayVote(voter *ent.Member, on *ent.Motion, council *Council, now time.Time) error {
	switch {
	case on.Status == motion.StatusTied && voter.Rank == core.Owner:
		return nil
	case voter.Rank == core.Owner:
		return fault.New(fault.Forbidden, "The owner votes only to break a tie.", "Le bourgmestre ne vote que pour départager une égalité.")
	case !slices.Contains(council.holders(), voter.ID):
		return errNoSeat()
	case on.Status != motion.StatusOpen || !now.Before(on.ClosesAt):
		return fault.New(fault.Conflict, "The council’s vote on this motion is over.", "Le vote du conseil sur cette motion est clos.")
	}
	return nil
}

// CanVote reports whether the viewer can vote on a motion now.
func (s *Service) CanVote(ctx context.Context, on *ent.Motion) (bool, error) {
	viewer := auth.From(ctx)
	if acting := Only(auth.Acting(core.Admin))(viewer, s.store.Now()) == nil; !acting {
		return false, nil
	}
	council, err := CouncilOf(ctx, s.store.DB, viewer.Community)
	return err == nil && mayVote(viewer.Member, on, council, s.store.Now()) == nil, err
}

// Vote casts or changes the vote of a seat's holder, or the owner's on a tie.
func (s *Service) Vote(ctx context.Context, id core.ID, inFavour bool) (*ent.Motion, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Admin)), func(ctx context.Context, tx *store.Tx) (*ent.Motion, error) {
		on, err := motionsOf(tx.DB, tx.Community).Where(motion.ID(id.Of(ent.TypeMotion))).Only(ctx)
		if ent.IsNotFound(err) {
			err = fault.New(fault.NotFound, "There is no such motion. Pick one from the list.", "Cette motion n’existe pas. Choisis-en une dans la liste.")
		}
		council, councilErr := CouncilOf(ctx, tx.DB, tx.Community)
		if err := cmp.Or(err, councilErr); err != nil {
			return nil, err
		}
		voter := tx.Viewer.Member
		if err := mayVote(voter, on, council, tx.Now); err != nil {
			return nil, err
		}
		tieBreak := voter.Rank == core.Owner
		ballots := slices.DeleteFunc(on.Ballots, func(cast *core.Ballot) bool { return cast.VoterID == voter.ID && !tieBreak })
		ballots = append(ballots, &core.Ballot{VoterID: voter.ID, InFavour: inFavour, TieBreak: tieBreak})
		if on, err = on.Update().SetBallots(ballots).Save(ctx); err != nil {
			return nil, err
		}
		if on.Status == motion.StatusOpen && !isOver(on, council, tx.Now) {
			return on, nil
		}
		return count(ctx, tx, on, council)
	})
}

func hasVoted(on *ent.Motion, memberID int) bool {
	return slices.ContainsFunc(on.Ballots, func(cast *core.Ballot) bool { return cast.VoterID == memberID })
}

// isOver reports whether an open motion has no time left, or nobody left to wait for.
func isOver(open *ent.Motion, council *Council, now time.Time) bool {
	return !now.Before(open.ClosesAt) || !slices.ContainsFunc(council.holders(), func(holder int) bool { return !hasVoted(open, holder) })
}

// count closes a motion on its ballots, or leaves it to the owner. A seat has one vote, so the ballot of whoever has lost
// theirs is dropped.
func count(ctx context.Context, tx *store.Tx, on *ent.Motion, council *Council) (*ent.Motion, error) {
	lead, status := 0, motion.StatusRejected
	if on.Status == motion.StatusOpen {
		on.Ballots = slices.DeleteFunc(on.Ballots, func(cast *core.Ballot) bool { return !slices.Contains(council.holders(), cast.VoterID) })
	}
	for _, cast := range on.Ballots {
		lead += map[bool]int{true: +1, false: -1}[cast.InFavour]
	}
	if lead > 0 {
		status = motion.StatusAdopted
	} else if lead == 0 && len(on.Ballots) > 0 {
		status = motion.StatusTied
	}
	counted, err := on.Update().SetStatus(status).SetBallots(on.Ballots).Save(ctx)
	if err != nil {
		return nil, err
	}
	return counted, motionMoved(ctx, tx, counted, council)
}

func motionMoved(ctx context.Context, tx *store.Tx, moved *ent.Motion, council *Council) error {
	about, kind := outbox.Subject{MotionID: &moved.ID}, core.NoticeMotionClosed
	switch moved.Status {
	case motion.StatusOpen:
		kind = core.NoticeMotionProposed
	case motion.StatusTied:
		kind = core.NoticeMotionTied
		if err := outbox.Tell(ctx, tx, council.OwnerID(), about, core.Notice{Kind: kind}); err != nil {
			return err
		}
	}
	return cmp.Or(Announce(ctx, tx, space.PurposeChancellery, about, kind), history.Record(ctx, tx, history.Entry{
		Kind: event.KindMotionMoved, Target: moved, TargetName: text.Cut(moved.Text, longestName), After: history.Values{"status": moved.Status},
	}))
}

// motionsOver returns a community's open motions that are to be counted, with its council.
func motionsOver(ctx context.Context, db *ent.Client, of *ent.Community, now time.Time) ([]*ent.Motion, *Council, error) {
	open, err := motionsOf(db, of).Where(motion.StatusEQ(motion.StatusOpen)).Order(motion.ByID()).All(ctx)
	if len(open) == 0 {
		return nil, nil, err
	}
	council, err := CouncilOf(ctx, db, of)
	if err != nil {
		return nil, nil, err
	}
	return slices.DeleteFunc(open, func(each *ent.Motion) bool { return !isOver(each, council, now) }), council, nil
}

// mayEmptySeat matches the writes that can change who sits on a council.
func mayEmptySeat(write ent.Mutation) (may bool) {
	switch write := write.(type) {
	case *ent.MemberMutation:
		_, may = write.Rank()
	case *ent.VillageMutation:
		_, may = write.Seats()
	}
	return may
}

// followSeats counts the motions that waited only for seats which are now empty.
func followSeats(ctx context.Context, tx *store.Tx) error {
	if !tx.Community.IsVillage {
		return nil
	}
	// Whoever emptied the seat didn't close the motion, and an owner who did must still hear of a tie.
	defer func(actor *auth.Viewer) { tx.Viewer = actor }(tx.Viewer)
	tx.Viewer = &auth.Viewer{Community: tx.Community}
	return countMotionsOver(ctx, tx)
}

func countMotionsOver(ctx context.Context, tx *store.Tx) error {
	over, council, err := motionsOver(ctx, tx.DB, tx.Community, tx.Now)
	for i := 0; i < len(over) && err == nil; i++ {
		_, err = count(ctx, tx, over[i], council)
	}
	return err
}

// CloseMotions counts the motions whose vote is over, in every community.
func (s *Service) CloseMotions(ctx context.Context) error {
	voting, err := s.store.DB.Motion.Query().Where(motion.StatusEQ(motion.StatusOpen)).QueryCommunity().All(ctx)
	for _, each := range voting {
		// The first look spares the lock while the council is still voting.
		over, _, overErr := motionsOver(ctx, s.store.DB, each, s.store.Now())
		if len(over) > 0 {
			overErr = s.store.Transact(ctx, each.ID, countMotionsOver)
		}
		err = errors.Join(err, overErr)
	}
	return err
}
