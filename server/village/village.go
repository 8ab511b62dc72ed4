// Package village is self-government: the code, admission, spaces and houses, the council and the rules of conduct.
// Its hearings and sanctions are in package sanctions, with the others.
package village

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/village"
	"ruche/server/auth"
	"ruche/server/blacklist"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	mostArticles   = 25
	longestName    = 100
	longestText    = 1000
	longestContact = 200
)

// Service holds the verbs and queries of villages.
type Service struct {
	store     *store.Store
	blacklist *blacklist.Service
}

// New returns the service, which from then on follows the store's ranks and channels.
func New(s *store.Store, list *blacklist.Service) *Service {
	s.Follow(mayEmptySeat, followSeats)
	s.Follow(writesChannel, followChannels)
	return &Service{store: s, blacklist: list}
}

// Only admits whom the guard admits, provided that the community is a village.
func Only(guard auth.Guard) auth.Guard {
	return func(viewer *auth.Viewer, now time.Time) error {
		if err := guard(viewer, now); err != nil || viewer.Community.IsVillage {
			return err
		}
		return errNoVillage()
	}
}

func errNoVillage() error {
	return fault.New(fault.Conflict,
		"This community isn’t a village. An admin can make it one with /village setup.",
		"Cette communauté n’est pas un village. Un admin peut en faire un avec /village setup.")
}

// Of returns what a community keeps as a village. It is a CONFLICT for one that never was.
func Of(ctx context.Context, db *ent.Client, of *ent.Community) (*ent.Village, error) {
	found, err := db.Village.Query().Where(village.CommunityID(of.ID)).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, errNoVillage()
	}
	return found, err
}

// Village returns the viewer's to anyone, or nil when the community isn't one.
func (s *Service) Village(ctx context.Context) (*ent.Village, error) {
	viewer, err := auth.Reader(ctx, core.Visitor)
	if err != nil || !viewer.Community.IsVillage {
		return nil, err
	}
	return Of(ctx, s.store.DB, viewer.Community)
}

// NewcomerRole returns to staff the role of those who have accepted the code.
func (s *Service) NewcomerRole(ctx context.Context) (*ent.BotRole, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return community.FindBotRole(ctx, s.store.DB, viewer.Community, community.NewcomerRole())
}

// StaffRoles lists for staff the roles that make someone staff.
func (s *Service) StaffRoles(ctx context.Context) ([]core.Snowflake, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	ranking, err := community.LoadRanking(ctx, s.store.DB, viewer.Community)
	return ranking.RolesReaching(core.Moderator), err
}

// Adoption makes an existing channel one of the planned spaces.
type Adoption struct {
	Key       string
	ChannelID core.Snowflake
}

// SetUp lets an admin make the community a village. What it already has from an earlier time is kept.
func (s *Service) SetUp(ctx context.Context, contact *string, adopted []*Adoption) (*ent.Village, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Village, error) {
		given, err := text.Note(contactField(), contact, longestContact)
		if err := cmp.Or(err, community.CheckAdmission(ctx, tx)); err != nil {
			return nil, err
		}
		kept, err := ent.Maybe(tx.DB.Village.Query().Where(village.CommunityID(tx.Community.ID)).Only(ctx))
		switch {
		case err != nil:
		case kept == nil:
			kept, err = found(ctx, tx, *cmp.Or(given, new("")), adopted)
		case len(adopted) > 0:
			err = adoptField().Invalid("the spaces exist already; add a room instead.", "les espaces existent déjà ; ajoute plutôt une salle.")
		default:
			kept, err = kept.Update().SetNillableContact(given).Save(ctx)
		}
		if err != nil {
			return nil, err
		}
		return kept, turn(ctx, tx, true)
	})
}

// found gives a new village the default code, council and spaces.
func found(ctx context.Context, tx *store.Tx, contact string, adopted []*Adoption) (*ent.Village, error) {
	locale, channels := tx.Community.Locale, map[string]*core.Snowflake{}
	plan := defaultSpaces(locale)
	for _, adoption := range adopted {
		if !slices.ContainsFunc(plan, func(planned *Planned) bool { return planned.Key == adoption.Key }) || channels[adoption.Key] != nil {
			return nil, adoptField().Invalid("name only planned spaces, once each.", "ne désigne que des espaces prévus, une fois chacun.")
		}
		channels[adoption.Key] = &adoption.ChannelID
	}
	for _, planned := range plan {
		if _, err := addSpace(ctx, tx, planned, channels[planned.Key], nil); err != nil {
			return nil, err
		}
	}
	return tx.DB.Village.Create().SetCommunityID(tx.Community.ID).SetContact(contact).
		SetArticles(defaultCode(locale)).SetSeats(defaultSeats(locale)).Save(ctx)
}

func contactField() fault.Field {
	return fault.Named("contact", "Contact address", "Adresse de contact")
}

func adoptField() fault.Field {
	return fault.Named("adopt", "Channels to adopt", "Salons à reprendre")
}

// Close lets an admin make a village an ordinary community again.
func (s *Service) Close(ctx context.Context) (*ent.Community, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Community, error) {
		err := turn(ctx, tx, false)
		return tx.Community, err
	})
}

func turn(ctx context.Context, tx *store.Tx, on bool) error {
	was := tx.Community.IsVillage
	if err := community.SetVillage(ctx, tx, on); err != nil {
		return err
	}
	if err := community.CheckStaffChannels(ctx, tx); err != nil { // they may have been chosen while it was no village
		return err
	}
	tx.Signal(store.Orders)
	return history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindVillageChanged, Target: tx.Community, TargetName: tx.Community.Name,
		Before: history.Values{"village": was}, After: history.Values{"village": on},
	})
}

// SetCode lets an admin replace the code. The bot then edits it at the reception.
func (s *Service) SetCode(ctx context.Context, contact string, articles []*core.Article) (*ent.Village, error) {
	return store.Write(ctx, s.store, Only(auth.Acting(core.Admin)), func(ctx context.Context, tx *store.Tx) (*ent.Village, error) {
		before, beforeErr := Of(ctx, tx.DB, tx.Community)
		contact, err := text.Optional(contactField(), contact, longestContact)
		if err := cmp.Or(beforeErr, err, checkArticles(articles)); err != nil {
			return nil, err
		}
		err = history.RecordChange(ctx, tx, history.Entry{
			Kind: event.KindCodeChanged, TargetName: tx.Community.Name,
			Before: history.Values{"contact": before.Contact, "articles": before.Articles}, After: history.Values{"contact": contact, "articles": articles},
		})
		if err := cmp.Or(err, outbox.SyncVillage(ctx, tx)); err != nil {
			return nil, err
		}
		return before.Update().SetContact(contact).SetArticles(articles).Save(ctx)
	})
}

// checkArticles also trims and numbers them.
func checkArticles(articles []*core.Article) (err error) {
	if len(articles) == 0 || len(articles) > mostArticles {
		return fault.Named("articles", "Articles", "Articles").Invalid("give from 1 to %d.", "donnes-en de 1 à %d.", mostArticles).With("limit", mostArticles)
	}
	for i, article := range articles {
		article.Number = i + 1
		label := "Article " + strconv.Itoa(article.Number)
		field := fault.Named("articles", label, label)
		if article.Title, err = text.Line(field, article.Title, longestName); err != nil {
			return err
		}
		if article.Text, err = text.Required(field, article.Text, longestText); err != nil {
			return err
		}
	}
	return nil
}

// Letter is what a visitor writes to the staff.
type Letter struct {
	Name, ReplyTo, Text string
}

// WriteToStaff puts a visitor's letter in the history and the log channel. The caller limits how often.
func (s *Service) WriteToStaff(ctx context.Context, letter Letter) error {
	open := func(viewer *auth.Viewer, _ time.Time) error { return viewer.Needs(core.Visitor) }
	_, err := store.Write(ctx, s.store, Only(open), func(ctx context.Context, tx *store.Tx) (bool, error) {
		name, nameErr := text.Line(fault.Named("name", "Name", "Nom"), letter.Name, longestName)
		replyTo, replyErr := text.Line(fault.Named("replyTo", "Where to answer", "Où te répondre"), letter.ReplyTo, longestContact)
		message, err := text.Required(fault.Named("text", "Message", "Message"), letter.Text, longestText)
		if err := cmp.Or(nameErr, replyErr, err); err != nil {
			return false, err
		}
		return true, history.Record(ctx, tx, history.Entry{Kind: event.KindVisitorWrote, TargetName: name, After: history.Values{"replyTo": replyTo}, Reason: &message})
	})
	return err
}
