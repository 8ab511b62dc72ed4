package discord

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Permissions is a set of permission bits. It travels as a decimal string.
type Permissions uint64

// The permissions that Ruche looks at.
const (
	BanMembers            Permissions = 1 << 2
	Administrator         Permissions = 1 << 3
	ManageChannels        Permissions = 1 << 4
	ManageGuild           Permissions = 1 << 5
	AddReactions          Permissions = 1 << 6
	ViewChannel           Permissions = 1 << 10
	SendMessages          Permissions = 1 << 11
	ManageMessages        Permissions = 1 << 13
	EmbedLinks            Permissions = 1 << 14
	AttachFiles           Permissions = 1 << 15
	ReadMessageHistory    Permissions = 1 << 16
	Connect               Permissions = 1 << 20
	Speak                 Permissions = 1 << 21
	ChangeNickname        Permissions = 1 << 26
	ManageNicknames       Permissions = 1 << 27
	ManageRoles           Permissions = 1 << 28
	ManageThreads         Permissions = 1 << 34
	CreatePublicThreads   Permissions = 1 << 35
	CreatePrivateThreads  Permissions = 1 << 36
	SendMessagesInThreads Permissions = 1 << 38
	ModerateMembers       Permissions = 1 << 40

	// AllPermissions has every bit, including those that Discord will add.
	AllPermissions = ^Permissions(0)

	// PostingPermissions is what the bot needs in a forum to keep its posts.
	PostingPermissions = ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks |
		AttachFiles | ReadMessageHistory | ManageThreads | ManageChannels

	// NeededPermissions is what the bot needs throughout a guild, for the library,
	// verdicts and sanctions. Without Connect it can't manage a voice channel.
	NeededPermissions = PostingPermissions | ManageRoles | ManageMessages | ModerateMembers | BanMembers | Connect

	// SpeakingPermissions is writing, reacting and voice.
	SpeakingPermissions = SendMessages | SendMessagesInThreads | CreatePublicThreads | CreatePrivateThreads |
		AddReactions | Connect | Speak

	// InvitePermissions is what the invite link asks for. The bot can deny to
	// others only what it holds.
	InvitePermissions = PostingPermissions | SpeakingPermissions | ManageRoles | ManageMessages | ChangeNickname | ManageNicknames |
		BanMembers | ModerateMembers
)

var permissionNames = map[Permissions]string{
	ViewChannel:           "VIEW_CHANNEL",
	ManageChannels:        "MANAGE_CHANNELS",
	ManageRoles:           "MANAGE_ROLES",
	SendMessages:          "SEND_MESSAGES",
	SendMessagesInThreads: "SEND_MESSAGES_IN_THREADS",
	EmbedLinks:            "EMBED_LINKS",
	AttachFiles:           "ATTACH_FILES",
	ReadMessageHistory:    "READ_MESSAGE_HISTORY",
	ManageMessages:        "MANAGE_MESSAGES",
	ManageThreads:         "MANAGE_THREADS",
	ModerateMembers:       "MODERATE_MEMBERS",
	BanMembers:            "BAN_MEMBERS",
	Connect:               "CONNECT",
}

// Name returns what Discord's API calls one of [NeededPermissions].
func (p Permissions) Name() string { return permissionNames[p] }

// Has reports whether p includes every bit of wanted.
func (p Permissions) Has(wanted Permissions) bool { return p&wanted == wanted }

// Missing returns, one by one, the bits of wanted that p lacks.
func (p Permissions) Missing(wanted Permissions) []Permissions {
	var missing []Permissions
	for bit := Permissions(1); bit != 0; bit <<= 1 {
		if wanted.Has(bit) && !p.Has(bit) {
			missing = append(missing, bit)
		}
	}
	return missing
}

// MarshalJSON implements [json.Marshaler].
func (p Permissions) MarshalJSON() ([]byte, error) {
	return strconv.AppendQuote(nil, strconv.FormatUint(uint64(p), 10)), nil
}

// UnmarshalJSON accepts a decimal string, a number or null.
func (p *Permissions) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	bits, err := strconv.ParseUint(strings.Trim(string(data), `"`), 10, 64)
	*p = Permissions(bits)
	return err
}

// Permissions returns what a member may do in the guild, channels aside.
func (g Guild) Permissions(member Member) Permissions {
	var granted Permissions
	for _, role := range g.Roles {
		if role.ID == g.ID || slices.Contains(member.Roles, role.ID) {
			granted |= role.Permissions
		}
	}
	if member.User.ID == g.OwnerID || granted.Has(Administrator) {
		return AllPermissions
	}
	return granted
}

// PermissionsIn returns what a member may do in a channel. For a post, pass its
// forum. Timeouts are not taken into account. For a hidden channel it returns none,
// which is known to be true of the bot alone.
func (g Guild) PermissionsIn(channel Channel, member Member) Permissions {
	if channel.Hidden() {
		return 0
	}
	granted := g.Permissions(member)
	if granted.Has(Administrator) {
		return granted
	}
	var everyone, roles, own Overwrite
	for _, overwrite := range channel.Overwrites {
		switch {
		case overwrite.ID == g.ID:
			everyone = overwrite
		case overwrite.ID == member.User.ID:
			own = overwrite
		case slices.Contains(member.Roles, overwrite.ID):
			roles.Allow |= overwrite.Allow
			roles.Deny |= overwrite.Deny
		}
	}
	for _, layer := range []Overwrite{everyone, roles, own} {
		granted = granted&^layer.Deny | layer.Allow
	}
	if !granted.Has(ViewChannel) {
		return 0
	}
	if (channel.Type == ChannelVoice || channel.Type == ChannelStage) && !granted.Has(Connect) {
		granted &^= ManageChannels | ManageRoles
	}
	return granted
}

// Above reports whether r ranks over other. At equal positions the older wins.
func (r Role) Above(other Role) bool {
	return cmp.Or(cmp.Compare(r.Position, other.Position), other.ID.Compare(r.ID)) > 0
}

// HighestRole returns the member's top role, @everyone if they have none.
func (g Guild) HighestRole(member Member) Role {
	highest, _ := g.Role(g.ID)
	for _, id := range member.Roles {
		if role, ok := g.Role(id); ok && (highest.ID == g.ID || role.Above(highest)) {
			highest = role
		}
	}
	return highest
}

// CanAssign reports whether member may give and take away role.
func (g Guild) CanAssign(member Member, role Role) bool {
	if role.Managed || role.ID == g.ID || !g.Permissions(member).Has(ManageRoles) {
		return false
	}
	highest := g.HighestRole(member)
	return member.User.ID == g.OwnerID || highest.ID != g.ID && highest.Above(role)
}
