package core

import "time"

// SanctionKind is what a sanction does.
type SanctionKind string

// The kinds of sanction: those of ladders, then those of villages.
const (
	Timeout SanctionKind = "TIMEOUT"
	BanRole SanctionKind = "BAN_ROLE"
	Jail    SanctionKind = "JAIL"
	Ban     SanctionKind = "BAN"

	Limitation   SanctionKind = "LIMITATION"
	Demotion     SanctionKind = "DEMOTION"
	Interdiction SanctionKind = "INTERDICTION"
	Banishment   SanctionKind = "BANISHMENT"
)

// Values lists the kinds for ent.
func (SanctionKind) Values() []string {
	return names(Timeout, BanRole, Jail, Ban, Limitation, Demotion, Interdiction, Banishment)
}

// OfVillage reports whether only a hearing gives it.
func (k SanctionKind) OfVillage() bool { return k != Timeout && k != BanRole && k != Jail && k != Ban }

// Bars reports whether a member under it can write nothing in Ruche.
func (k SanctionKind) Bars() bool { return !k.OfVillage() || k == Banishment }

// Alike lists the kinds that Discord carries out in the same way as this one.
func (k SanctionKind) Alike() []SanctionKind {
	if k == Ban || k == Banishment {
		return []SanctionKind{Ban, Banishment}
	}
	return []SanctionKind{k}
}

// SanctionRoles is the family of the ban role and the jail role, among the bot's roles.
const SanctionRoles = "sanction"

// Step is one step of a ladder. Without minutes, it is for good.
type Step struct {
	Kind    SanctionKind `json:"kind"`
	Minutes *int         `json:"minutes,omitempty"`
	Color   int          `json:"color"`
	Emoji   string       `json:"emoji"`
}

// End is when the step ends if it starts at that instant, or nil.
func (s Step) End(start time.Time) *time.Time {
	if s.Minutes == nil {
		return nil
	}
	return new(start.Add(time.Duration(*s.Minutes) * time.Minute))
}

// DiscordPower is one of Discord's permissions to moderate or to manage.
type DiscordPower string

// The powers that sanctions depend on.
const (
	ModerateMembers DiscordPower = "MODERATE_MEMBERS"
	BanMembers      DiscordPower = "BAN_MEMBERS"
	ManageRoles     DiscordPower = "MANAGE_ROLES"
	ManageChannels  DiscordPower = "MANAGE_CHANNELS"
)

// Overwrite is a member's own permissions in a channel, as Discord writes them.
type Overwrite struct {
	ChannelID Snowflake `json:"channel"`
	Allow     string    `json:"allow"`
	Deny      string    `json:"deny"`
}
