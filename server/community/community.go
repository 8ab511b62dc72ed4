// Package community keeps each guild, its roles, its members and their ranks.
package community

import (
	"cmp"
	"context"
	"maps"
	"time"
	_ "time/tzdata" // time zones work on a machine that has none installed

	"ruche/ent"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/text"
)

// longestName is above Discord's limit for the name of a guild, a role or a member.
const longestName = 200

// Service holds the verbs and queries about communities.
type Service struct {
	store *store.Store
	hooks Hooks
}

// Hooks let the subjects that build on communities follow them, in the same transaction.
type Hooks struct {
	// Registered run each time that a community is registered. They give it their default rows if it lacks them.
	Registered []func(context.Context, *store.Tx) error
	// TimeZoneChanged runs once days and weeks have moved.
	TimeZoneChanged func(context.Context, *store.Tx) error
	// MemberSynced run when Discord describes a known member differently.
	MemberSynced []func(ctx context.Context, tx *store.Tx, before, after *ent.Member) error
}

// New returns the service.
func New(s *store.Store, hooks Hooks) *Service { return &Service{store: s, hooks: hooks} }

// Guild is a guild as Discord describes it.
type Guild struct {
	DiscordID      core.Snowflake
	Name           string
	OwnerDiscordID core.Snowflake
}

// Register lets the bot create a community, or update its name and owner. Repeating it is harmless.
func (s *Service) Register(ctx context.Context, guild Guild) (*ent.Community, error) {
	bot := *auth.From(ctx)
	err := cmp.Or(bot.NeedsBot(), s.store.MustAllow(guild.DiscordID))
	if err != nil {
		return nil, err
	}
	guild.Name = text.Cut(guild.Name, longestName)
	if bot.Community, err = s.findOrCreate(ctx, guild); err != nil {
		return nil, err
	}
	return store.Write(auth.With(ctx, &bot), s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Community, error) {
		former := tx.Community.OwnerDiscordID
		if tx.Community, err = tx.Community.Update().SetName(guild.Name).SetOwnerDiscordID(guild.OwnerDiscordID).Save(ctx); err != nil {
			return nil, err
		}
		for _, seed := range s.hooks.Registered {
			if err := seed(ctx, tx); err != nil {
				return nil, err
			}
		}
		if err := s.addOwner(ctx, tx); err != nil || former == guild.OwnerDiscordID {
			return tx.Community, err
		}
		return tx.Community, rerank(ctx, tx)
	})
}

// findOrCreate makes the row that a transaction on the community can then lock.
func (s *Service) findOrCreate(ctx context.Context, guild Guild) (*ent.Community, error) {
	known := s.store.DB.Community.Query().Where(community.DiscordID(guild.DiscordID))
	found, err := ent.Maybe(known.Clone().Only(ctx))
	if found != nil || err != nil {
		return found, err
	}
	created, err := s.store.Operator().Community.Create().SetDiscordID(guild.DiscordID).SetName(guild.Name).
		SetOwnerDiscordID(guild.OwnerDiscordID).SetCreatedAt(s.store.Now()).Save(ctx)
	if ent.IsConstraintError(err) { // another request was first
		return known.Only(ctx)
	}
	return created, err
}

// Community returns the viewer's community, to anyone who is or was in the guild.
func (s *Service) Community(ctx context.Context) (*ent.Community, error) {
	if viewer := auth.From(ctx); viewer.Member != nil { // a village's visitor too, and someone who has left
		return viewer.Community, nil
	}
	viewer, err := auth.Reader(ctx, core.Newcomer)
	return viewer.Community, err
}

// CommunityByKey is Community when the key is its own, and otherwise nil.
func (s *Service) CommunityByKey(ctx context.Context, key int) (*ent.Community, error) {
	own, err := s.Community(ctx)
	if err != nil || own.ID != key {
		return nil, err
	}
	return own, nil
}

// Viewer returns whom the request acts for.
func (s *Service) Viewer(ctx context.Context) (*auth.Viewer, error) {
	if viewer := auth.From(ctx); viewer.IsBot() || viewer.Scope == "" {
		return viewer, nil
	}
	return auth.Reader(ctx, core.Visitor)
}

// StaffChannel returns one of a community's staff channels to staff.
func (s *Service) StaffChannel(ctx context.Context, channelID *core.Snowflake) (*core.Snowflake, error) {
	if auth.From(ctx).IsBot() { // it names no community when it registers one
		return channelID, nil
	}
	_, err := auth.Reader(ctx, core.Moderator)
	return channelID, err
}

// Changes are what an admin changes of a community. A nil field stays as it is.
type Changes struct {
	TimeZone          *string
	Locale            *core.Locale
	LogChannelID      *core.Snowflake
	ClearLogChannel   *bool
	AlertChannelID    *core.Snowflake
	ClearAlertChannel *bool
}

// Update lets an admin change the time zone, the language and the staff channels. It is a CONFLICT for a staff channel
// that a village opens to more than staff.
func (s *Service) Update(ctx context.Context, changes Changes) (*ent.Community, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Community, error) {
		if zone := changes.TimeZone; zone != nil {
			if _, err := time.LoadLocation(*zone); err != nil || *zone == "" || *zone == "Local" {
				return nil, fault.Named("timeZone", "Time zone", "Fuseau horaire").Invalid(
					"give an IANA name, such as Europe/Paris.", "donne un nom IANA, comme Europe/Paris.")
			}
		}
		update := tx.Community.Update().SetNillableTimeZone(changes.TimeZone).SetNillableLocale(changes.Locale)
		if changes.ClearLogChannel != nil && *changes.ClearLogChannel {
			update.ClearLogChannelID()
		} else {
			update.SetNillableLogChannelID(changes.LogChannelID)
		}
		if changes.ClearAlertChannel != nil && *changes.ClearAlertChannel {
			update.ClearAlertChannelID()
		} else {
			update.SetNillableAlertChannelID(changes.AlertChannelID)
		}
		formerZone := tx.Community.TimeZone
		if err := save(ctx, tx, update); err != nil {
			return nil, err
		}
		if changes.LogChannelID != nil || changes.AlertChannelID != nil {
			if err := CheckStaffChannels(ctx, tx); err != nil {
				return nil, err
			}
		}
		if tx.Community.TimeZone != formerZone {
			if err := s.hooks.TimeZoneChanged(ctx, tx); err != nil {
				return nil, err
			}
		}
		return tx.Community, outbox.SyncOpenAlerts(ctx, tx)
	})
}

// ForgetChannel unsets a staff channel or the jail channel that was deleted, and says whether it was one.
func ForgetChannel(ctx context.Context, tx *store.Tx, channelID core.Snowflake) (bool, error) {
	is := func(set *core.Snowflake) bool { return set != nil && *set == channelID }
	if is(tx.Community.JailChannelID) {
		if err := tx.Community.Update().ClearJailChannelID().Exec(ctx); err != nil {
			return false, err
		}
		return outbox.SyncConfinement(ctx, tx)
	}
	wasLog, wasAlert, update := is(tx.Community.LogChannelID), is(tx.Community.AlertChannelID), tx.Community.Update()
	if !wasLog && !wasAlert {
		return false, nil
	}
	if wasLog {
		update.ClearLogChannelID()
	}
	if wasAlert {
		update.ClearAlertChannelID()
	}
	if err := save(ctx, tx, update); err != nil {
		return false, err
	}
	return true, outbox.SyncOpenAlerts(ctx, tx)
}

// Settings returns to staff every number that admins can change.
func (s *Service) Settings(ctx context.Context) ([]*settings.Setting, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return settings.All(viewer.Community), nil
}

// Set lets an admin change a setting, or restore its default with nil.
func (s *Service) Set(ctx context.Context, key settings.Key, number *int) (*settings.Setting, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*settings.Setting, error) {
		changed := map[string]int{}
		maps.Copy(changed, tx.Community.Settings)
		delete(changed, string(key))
		if number != nil {
			bounds := settings.Find(tx.Community, key)
			if err := fault.Named("value", "Value", "Valeur").Between(*number, bounds.Min, bounds.Max); err != nil {
				return nil, err
			}
			changed[string(key)] = *number
		}
		err := save(ctx, tx, tx.Community.Update().SetSettings(changed))
		if err == nil && key == settings.ConductNames {
			err = outbox.SyncVillage(ctx, tx)
		}
		return settings.Find(tx.Community, key), err
	})
}

// save applies a change of settings, and records it.
func save(ctx context.Context, tx *store.Tx, update *ent.CommunityUpdateOne) error {
	before := values(tx.Community)
	saved, err := update.Save(ctx)
	if err != nil {
		return err
	}
	tx.Community = saved
	return history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindSettingsChanged, Target: saved, TargetName: saved.Name, Before: before, After: values(saved),
	})
}

func values(of *ent.Community) history.Values {
	all := history.Values{"timeZone": of.TimeZone, "locale": of.Locale, "logChannelID": of.LogChannelID, "alertChannelID": of.AlertChannelID}
	for _, setting := range settings.All(of) {
		all[string(setting.Key)] = setting.Value
	}
	return all
}
