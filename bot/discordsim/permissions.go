package discordsim

import (
	"encoding/json"
	"slices"
	"strconv"
)

// Permissions is a set of Discord permissions.
type Permissions uint64

// The permissions that the simulator's rules or a community's set-up involve.
// Other bits are carried through the arithmetic all the same.
const (
	KickMembers            Permissions = 1 << 1
	BanMembers             Permissions = 1 << 2
	Administrator          Permissions = 1 << 3
	ManageChannels         Permissions = 1 << 4
	ManageGuild            Permissions = 1 << 5
	AddReactions           Permissions = 1 << 6
	ViewChannel            Permissions = 1 << 10
	SendMessages           Permissions = 1 << 11
	ManageMessages         Permissions = 1 << 13
	EmbedLinks             Permissions = 1 << 14
	AttachFiles            Permissions = 1 << 15
	ReadMessageHistory     Permissions = 1 << 16
	MentionEveryone        Permissions = 1 << 17
	Connect                Permissions = 1 << 20
	Speak                  Permissions = 1 << 21
	ChangeNickname         Permissions = 1 << 26
	ManageNicknames        Permissions = 1 << 27
	ManageRoles            Permissions = 1 << 28
	UseApplicationCommands Permissions = 1 << 31
	ManageThreads          Permissions = 1 << 34
	CreatePublicThreads    Permissions = 1 << 35
	CreatePrivateThreads   Permissions = 1 << 36
	SendMessagesInThreads  Permissions = 1 << 38
	ModerateMembers        Permissions = 1 << 40

	// AllPermissions is what the owner and administrators have.
	AllPermissions Permissions = 1<<53 - 1

	// EveryonePermissions is what @everyone has in a new guild.
	EveryonePermissions = dmPermissions | ChangeNickname | Connect | Speak |
		CreatePublicThreads | CreatePrivateThreads | SendMessagesInThreads

	// BotPermissions is enough for a bot that runs forums and sanctions.
	BotPermissions = ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks | AttachFiles |
		ReadMessageHistory | ManageMessages | ChangeNickname | ManageNicknames | ManageChannels | ManageRoles |
		ManageThreads | BanMembers | ModerateMembers

	dmPermissions = ViewChannel | SendMessages | EmbedLinks | AttachFiles | ReadMessageHistory |
		AddReactions | MentionEveryone | UseApplicationCommands
)

// Has reports whether p holds all of wanted.
func (p Permissions) Has(wanted Permissions) bool { return p&wanted == wanted }

// MarshalJSON writes the set as a decimal string.
func (p Permissions) MarshalJSON() ([]byte, error) {
	return json.Marshal(strconv.FormatUint(uint64(p), 10))
}

// UnmarshalJSON reads a decimal string or a number.
func (p *Permissions) UnmarshalJSON(data []byte) error {
	digits := scalar("0")
	if err := digits.UnmarshalJSON(data); err != nil {
		return err
	}
	bits, err := strconv.ParseUint(string(digits), 10, 64)
	*p = Permissions(bits)
	return err
}

func (p Permissions) require(wanted Permissions) error {
	if !p.Has(wanted) {
		return MissingPermissions
	}
	return nil
}

// guildPermissions is what a user may do outside any channel.
func (g *Guild) guildPermissions(userID string) Permissions {
	return g.permissions(userID, nil)
}

// permissions works out a user's permissions under the given overwrites.
func (g *Guild) permissions(userID string, overwrites []Overwrite) Permissions {
	member := g.members[userID]
	if member == nil {
		return 0
	}
	var held Permissions
	for _, role := range g.roles {
		if role.ID == g.ID || slices.Contains(member.Roles, role.ID) {
			held |= role.Permissions
		}
	}
	if userID == g.ownerID || held.Has(Administrator) {
		return AllPermissions
	}
	// Each layer beats those before it. Within one, an allow beats a deny.
	for _, layer := range [][]string{{g.ID}, member.Roles, {userID}} {
		var allow, deny Permissions
		for _, overwrite := range overwrites {
			if slices.Contains(layer, overwrite.ID) {
				allow, deny = allow|overwrite.Allow, deny|overwrite.Deny
			}
		}
		held = held&^deny | allow
	}
	if member.TimedOutAt(g.sim.now()) {
		held &= ViewChannel | ReadMessageHistory
	}
	return held
}

// permissions is what a user may do in the channel, implicit denials included.
func (c *Channel) permissions(userID string) Permissions {
	if c.Type == DMChannel {
		if slices.Contains(c.participants, userID) {
			return dmPermissions
		}
		return 0
	}
	overwrites := c.Overwrites
	if c.Type == PublicThread {
		overwrites = c.parent().Overwrites
	}
	held := c.guild.permissions(userID, overwrites)
	if !held.Has(ViewChannel) {
		return 0
	}
	if c.Type == VoiceChannel && !held.Has(Connect) {
		held &^= ManageChannels | ManageRoles
	}
	if !held.Has(c.writePermission()) {
		held &^= MentionEveryone | EmbedLinks | AttachFiles
	}
	return held
}

func (c *Channel) writePermission() Permissions {
	if c.Type == PublicThread {
		return SendMessagesInThreads
	}
	return SendMessages
}

// rank is the position of a user's highest role. The owner is above them all.
func (g *Guild) rank(userID string) int {
	if userID == g.ownerID {
		return len(g.roles)
	}
	rank := 0
	if member := g.members[userID]; member != nil {
		for _, roleID := range member.Roles {
			rank = max(rank, g.role(roleID).Position)
		}
	}
	return rank
}

// requireOver checks that the bot has a permission, and a rank above the given one.
func (g *Guild) requireOver(rank int, wanted Permissions) error {
	if g.rank(g.sim.bot.ID) <= rank {
		return MissingPermissions
	}
	return g.guildPermissions(g.sim.bot.ID).require(wanted)
}
