package village

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	wardenSeat = "warden"
	mostSeats  = 20
)

// Council is those who govern a village, as their ranks are now.
type Council struct {
	Seats            []*Seat
	Delegate, Warden *ent.Member
	owner            *ent.Member
}

// Seat is empty once its holder is no longer an admin.
type Seat struct {
	Key, Name string
	Holder    *ent.Member
}

// CouncilOf reads a village's. It checks no viewer.
func CouncilOf(ctx context.Context, db *ent.Client, of *ent.Community) (*Council, error) {
	kept, err := Of(ctx, db, of)
	if err != nil {
		return nil, err
	}
	staff, err := db.Member.Query().Where(member.CommunityID(of.ID), member.RankGTE(core.Moderator)).All(ctx)
	council := &Council{}
	for _, seat := range kept.Seats {
		council.Seats = append(council.Seats, &Seat{Key: seat.Key, Name: seat.Name})
	}
	for _, each := range staff {
		is := func(id *int) bool { return id != nil && *id == each.ID }
		if is(kept.DelegateID) {
			council.Delegate = each
		}
		if each.Rank == core.Owner {
			council.owner = each
		}
		if i := slices.IndexFunc(kept.Seats, func(seat *core.Seat) bool { return is(seat.HolderID) }); i >= 0 && each.Rank == core.Admin {
			council.Seats[i].Holder = each
			if kept.Seats[i].Key == wardenSeat {
				council.Warden = each
			}
		}
	}
	council.Warden = cmp.Or(council.Warden, council.Delegate, council.owner)
	return council, err
}

// OwnerID is the owner's key, or nil while they aren't in the guild.
func (c *Council) OwnerID() *int {
	if c.owner == nil {
		return nil
	}
	return &c.owner.ID
}

func (c *Council) holders() (ids []int) {
	for _, seat := range c.Seats {
		if seat.Holder != nil {
			ids = append(ids, seat.Holder.ID)
		}
	}
	return ids
}

// Council returns it to members.
func (s *Service) Council(ctx context.Context) (*Council, error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	return CouncilOf(ctx, s.store.DB, viewer.Community)
}

// changeCouncil lets the owner change it, and records who then sits where.
func (s *Service) changeCouncil(ctx context.Context, change func(*store.Tx, *ent.VillageUpdateOne) error) (*Council, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Owner)), func(ctx context.Context, tx *store.Tx) (*Council, error) {
		kept, keptErr := Of(ctx, tx.DB, tx.Community)
		before, err := CouncilOf(ctx, tx.DB, tx.Community)
		if err := cmp.Or(keptErr, err); err != nil {
			return nil, err
		}
		update := kept.Update()
		if err := change(tx, update); err != nil {
			return nil, err
		}
		if err := update.Exec(ctx); err != nil {
			return nil, err
		}
		after, err := CouncilOf(ctx, tx.DB, tx.Community)
		if err != nil {
			return nil, err
		}
		return after, cmp.Or(
			kept.Update().SetCouncillors(after.addTo(before.addTo(kept.Councillors))).Exec(ctx),
			history.RecordChange(ctx, tx, history.Entry{Kind: event.KindCouncilChanged, TargetName: tx.Community.Name, Before: before.values(), After: after.values()}),
		)
	})
}

// addTo completes a list with those whom values names.
func (c *Council) addTo(councillors []core.Councillor) []core.Councillor {
	for _, seat := range append([]*Seat{{Holder: c.Delegate}}, c.Seats...) {
		if seat.Holder == nil {
			continue
		}
		if sat := (core.Councillor{MemberID: seat.Holder.ID, Name: seat.Holder.Name}); !slices.Contains(councillors, sat) {
			councillors = append(councillors, sat)
		}
	}
	return councillors
}

func (c *Council) values() history.Values {
	name := func(of *ent.Member) string { return cmp.Or(of, &ent.Member{Name: "–"}).Name }
	var seats []string
	for _, seat := range c.Seats {
		seats = append(seats, seat.Name+" · "+name(seat.Holder))
	}
	return history.Values{"seats": seats, "delegate": name(c.Delegate)}
}

// NewSeat is a seat as the owner describes it.
type NewSeat struct {
	Key, Name       string
	HolderDiscordID *core.Snowflake
}

// SetSeats lets the owner replace the seats. An odd number is INVALID.
func (s *Service) SetSeats(ctx context.Context, wanted []*NewSeat) (*Council, error) {
	field := fault.Named("seats", "Seats", "Sièges")
	return s.changeCouncil(ctx, func(tx *store.Tx, update *ent.VillageUpdateOne) error {
		if len(wanted) == 0 || len(wanted) > mostSeats || len(wanted)%2 == 1 {
			return field.Invalid("a council has an even number of them, from 2 to %d, not %d.", "un conseil en a un nombre pair, de 2 à %d, et non %d.", mostSeats, len(wanted))
		}
		var seats []*core.Seat
		keys, seated := map[string]bool{}, map[int]bool{}
		for _, each := range wanted {
			name, err := text.Line(field, each.Name, longestName)
			if keys[each.Key] {
				err = text.KeyTaken(each.Key)
			}
			if err := cmp.Or(text.Key(each.Key), err); err != nil {
				return err
			}
			seat := &core.Seat{Key: each.Key, Name: name}
			if each.HolderDiscordID != nil {
				holder, err := community.Known(ctx, tx, *each.HolderDiscordID)
				if err != nil {
					return err
				}
				if holder.Rank != core.Admin || seated[holder.ID] {
					return field.Invalid("%s must be an admin other than the owner, with no other seat.", "%s doit être admin, sans être propriétaire ni occuper un autre siège.", holder.Name)
				}
				seat.HolderID, seated[holder.ID] = &holder.ID, true
			}
			seats, keys[each.Key] = append(seats, seat), true
		}
		update.SetSeats(seats)
		return nil
	})
}

// NameDelegate lets the owner name who acts as the warden while that seat is empty, or nobody with nil.
func (s *Service) NameDelegate(ctx context.Context, userID *core.Snowflake) (*Council, error) {
	return s.changeCouncil(ctx, func(tx *store.Tx, update *ent.VillageUpdateOne) error {
		if userID == nil {
			update.ClearDelegateID()
			return nil
		}
		named, err := community.Known(ctx, tx, *userID)
		if err != nil {
			return err
		}
		if named.Rank < core.Moderator {
			return fault.Named("discordID", "Delegate", "Délégué").Invalid("name a member of the staff.", "désigne un membre de l’équipe.")
		}
		update.SetDelegateID(named.ID)
		return nil
	})
}
