package village

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/guest"
	"ruche/ent/space"
	"ruche/server/auth"
	"ruche/server/fault"
)

// mayKnock says why someone can't knock at a house.
func mayKnock(ctx context.Context, db *ent.Client, caller *auth.Viewer, house *ent.Space) error {
	if IsOpen(house) || caller.Is(house.HostID) || caller.IsStaff() {
		return errLetIn()
	}
	host, hostErr := db.Member.Get(ctx, *house.HostID)
	known, err := findGuest(ctx, db, house, caller.Member)
	switch err := cmp.Or(hostErr, err); {
	case err != nil:
		return err
	case known != nil && known.Access != guest.AccessNone:
		return errLetIn()
	case host.LeftAt != nil:
		return fault.New(fault.Conflict, "Its host has left, so nobody would answer. Ask the staff.", "Son hôte a quitté le serveur : personne ne répondrait. Demande à l’équipe.")
	case known != nil:
		return fault.New(fault.Conflict, "You have knocked already. Wait for the host to answer.", "Tu as déjà frappé. Attends la réponse de l’hôte.")
	}
	return nil
}

func errLetIn() error {
	return fault.New(fault.Conflict, "This door is already open to you.", "Cette porte t’est déjà ouverte.")
}

// KnockRefusal says why Knock would refuse the viewer, or is nil.
func (s *Service) KnockRefusal(ctx context.Context, at *ent.Space) (*string, error) {
	return s.refusal(ctx, auth.Acting(core.Newcomer), func(viewer *auth.Viewer) error {
		switch {
		case at.Closed:
			return errNoSpace()
		case at.Purpose != space.PurposeHouse:
			return errNoHouse()
		}
		return cmp.Or(mayKnock(ctx, s.store.DB, viewer, at), checkRoom(ctx, s.store.DB, at))
	})
}

// OpenHouseRefusal says why OpenHouse would refuse the viewer whatever the name, or is nil.
func (s *Service) OpenHouseRefusal(ctx context.Context) (*string, error) {
	return s.refusal(ctx, auth.Acting(core.Member), func(viewer *auth.Viewer) error { return checkUnhoused(ctx, s.store.DB, viewer.Member) })
}

// WriteRefusal says why the verbs of a village would refuse the viewer whatever their rank, or is nil.
func (s *Service) WriteRefusal(ctx context.Context) (*string, error) {
	return s.refusal(ctx, auth.InGuild, func(*auth.Viewer) error { return nil })
}

// refusal words in the viewer's language what a verb's guard, then its check, would answer.
func (s *Service) refusal(ctx context.Context, guard auth.Guard, check func(*auth.Viewer) error) (*string, error) {
	viewer := auth.From(ctx)
	err := Only(guard)(viewer, s.store.Now())
	if err == nil {
		err = check(viewer)
	}
	return auth.SayRefusal(ctx, err)
}
