package community

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/alert"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/space"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

func spacesInUse(db *ent.Client, of *ent.Community) *ent.SpaceQuery {
	return db.Space.Query().Where(space.CommunityID(of.ID), space.Closed(false), space.ChannelIDNotNil())
}

// sharedChannels returns those that a village opens to more than staff: its houses, and the spaces that a lower rank reads.
func sharedChannels(ctx context.Context, db *ent.Client, of *ent.Community) (map[core.Snowflake]bool, error) {
	if !of.IsVillage {
		return nil, nil
	}
	spaces, err := spacesInUse(db, of).Where(space.Or(space.ReadRankLT(core.Moderator), space.PurposeEQ(space.PurposeHouse))).All(ctx)
	shared := map[core.Snowflake]bool{}
	for _, open := range spaces {
		shared[*open.ChannelID] = true
	}
	return shared, err
}

// exposed tells whether the log channel and the alert channel are among the shared ones.
func exposed(ctx context.Context, tx *store.Tx) (log, alerts bool, err error) {
	logID, alertID := tx.Community.LogChannelID, tx.Community.AlertChannelID
	shared, err := sharedChannels(ctx, tx.DB, tx.Community)
	return logID != nil && shared[*logID], alertID != nil && shared[*alertID], err
}

// CheckStaffChannels refuses a log or an alert channel that the village opens to more than staff.
func CheckStaffChannels(ctx context.Context, tx *store.Tx) error {
	log, alerts, err := exposed(ctx, tx)
	if err != nil || !log && !alerts {
		return err
	}
	field := fault.Named("logChannelID", "Log channel", "Salon du journal")
	if !log {
		field = fault.Named("alertChannelID", "Alert channel", "Salon des alertes")
	}
	return field.Refuse(fault.Conflict,
		"it is a house or a room of the village that members can read. Choose a channel that only staff read, such as the chancellery.",
		"c’est une maison ou une salle du village que des membres peuvent lire. Choisis un salon que seule l’équipe lit, comme la chancellerie.")
}

// moveStaffChannels mends a stored log or alert channel that CheckStaffChannels would refuse. It becomes the
// chancellery, or is unset if that isn't for staff alone. The history says why.
func moveStaffChannels(ctx context.Context, tx *store.Tx) error {
	before := tx.Community
	log, alerts, err := exposed(ctx, tx)
	if err != nil || !log && !alerts {
		return err
	}
	chancellery, err := ent.Maybe(spacesInUse(tx.DB, before).Where(space.PurposeEQ(space.PurposeChancellery), space.ReadRankGTE(core.Moderator)).Only(ctx))
	if err != nil {
		return err
	}
	update, left := before.Update(), []core.Snowflake{}
	if log {
		left = append(left, *before.LogChannelID)
		if chancellery == nil {
			update.ClearLogChannelID()
		} else {
			update.SetLogChannelID(*chancellery.ChannelID)
		}
	}
	if alerts {
		left = append(left, *before.AlertChannelID)
		if chancellery == nil {
			update.ClearAlertChannelID()
		} else {
			update.SetAlertChannelID(*chancellery.ChannelID)
		}
	}
	if tx.Community, err = update.Save(ctx); err != nil {
		return err
	}
	// An alert that stayed linked would be edited where it stands, verdict included.
	if err := tx.DB.Alert.Update().Where(alert.CommunityID(before.ID), alert.ChannelIDIn(left...)).ClearChannelID().ClearMessageID().Exec(ctx); err != nil {
		return err
	}
	reason := fault.Text{
		EN: "Members could read that channel, so Ruche no longer posts there. Delete what it posted, and check the choice with /setup.",
		FR: "Des membres pouvaient lire ce salon : Ruche n’y écrit plus. Supprime ses anciens messages, et vérifie ce choix avec /configurer.",
	}.In(before.Locale)
	err = history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindSettingsChanged, Target: before, TargetName: before.Name, Before: values(before), After: values(tx.Community), Reason: &reason,
	})
	return cmp.Or(err, outbox.SyncOpenAlerts(ctx, tx))
}
