package playground

import (
	"slices"

	"ruche/bot/discordsim"
)

// Self is the person, with what the guild knows of them.
func (v *visit) Self() member {
	return find(v.Members(), func(m member) bool { return m.Person == v.Person })
}

// MayBan reports whether the person may see the guild's bans, and lift them.
func (v *visit) MayBan() bool { return v.Person.Powers(v.guild).Has(discordsim.BanMembers) }

// Bans lists those who are banned.
func (v *visit) Bans() []member {
	return slices.DeleteFunc(v.Members(), func(m member) bool { return !m.Banned })
}

func (v *visit) unban() error {
	if v.next = []string{"view", "bans"}; !v.MayBan() {
		return discordsim.MissingPermissions
	}
	return v.guild.Unban(v.text("member"))
}

func (v *visit) join() error {
	v.next = []string{"channel", ""}
	return v.Person.Join(v.guild)
}

func (v *visit) leave() error {
	v.next = []string{"channel", private}
	return v.Person.Leave(v.guild)
}
