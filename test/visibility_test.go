package test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

const (
	guildCommandsRoute = "PUT /applications/*/guilds/*/commands"

	forEveryone   = "share search resource profile tag help Report quests badges leaderboard levelup xp preferences suggest suggestions dashboard data "
	forSanctioner = "sanction ban "
	forStaff      = "cases appeals blacklist bot " + forSanctioner
	forAdmins     = "setup category village "
	forVillagers  = "village sponsor house council hearing email "
	moveOrRemove  = "Move_or_remove "
)

// offered lists the commands in a person's menus.
func (w *world) offered(person *discordsim.Person) (names []string) {
	for _, command := range person.Commands(w.general) {
		names = append(names, strings.ReplaceAll(command.Name, " ", "_"))
	}
	slices.Sort(names)
	return names
}

// isOffered waits until a person's menus have just these commands.
func (w *world) isOffered(person *discordsim.Person, names string) {
	w.t.Helper()
	want := slices.Compact(slices.Sorted(strings.FieldsSeq(names)))
	w.t.Logf("%s should be offered %v", person.Name, want)
	w.eventually(func() bool { return slices.Equal(w.offered(person), want) })
}

func (w *world) setPermissions(roleID string, permissions discordsim.Permissions) {
	w.t.Helper()
	require.NoError(w.t, w.guild.EditRole(roleID, func(role *discordsim.Role) { role.Permissions = permissions }))
}

// helpNamesWhatIsOffered also returns the help.
func (w *world) helpNamesWhatIsOffered(person *discordsim.Person) string {
	w.t.Helper()
	help, offered := w.at(person).run("help", nil).text, person.Commands(w.general)
	for _, command := range w.guild.Commands() {
		if command.Name == "help" {
			continue
		}
		lead := map[discordsim.CommandType]string{discordsim.SlashCommand: "`/", discordsim.MessageCommand: "Applications › "}[command.Type]
		assert.Equal(w.t, slices.ContainsFunc(offered, func(c discordsim.Command) bool { return c.ID == command.ID }),
			strings.Contains(help, lead+command.NameLocalizations["fr"]), "%s, in the help of %s", command.Name, person.Name)
	}
	return help
}

func TestCommandsAreOfferedToThoseWhoCanUseThem(t *testing.T) {
	l := newLibrary(t)
	l.guild.OpenCommands(false)
	l.setPermissions(l.moderatorRole, discordsim.ModerateMembers)
	mona := l.moderator()

	l.isOffered(l.ada, forEveryone)
	l.isOffered(mona.person, forEveryone+forStaff)
	l.isOffered(l.owner, forEveryone+forStaff+forAdmins)
	for _, person := range []*discordsim.Person{l.ada, mona.person, l.owner} {
		help := l.helpNamesWhatIsOffered(person)
		assert.NotContains(t, help, "/maison")
		assert.NotContains(t, help, "Les membres voient")
	}

	guards := l.guild.CreateRole("Gardes", discordsim.ModerateMembers).ID
	l.setPermissions(l.moderatorRole, discordsim.ModerateMembers|discordsim.KickMembers)
	gus := l.join("gus", guards, l.memberRole)
	l.at(l.owner).run("sanction authorise", values{"role": guards})
	l.isOffered(gus, forEveryone+forSanctioner)
	l.helpNamesWhatIsOffered(gus)
	l.isOffered(l.ada, forEveryone)
}

func TestStaffWithNoDiscordPermissionKeepTheirCommands(t *testing.T) {
	l := newLibrary(t)
	l.guild.OpenCommands(false)
	mona := l.moderator()

	l.isOffered(mona.person, forEveryone+forStaff)
	assert.Contains(t, mona.run("blacklist list", nil).text, "Aucune entrée")
	assert.Contains(t, mona.run("help", nil).text, "`/dossiers`")
	assert.Equal(t, l.offered(mona.person), l.offered(l.ada), "Discord can't tell them apart")
	assert.Contains(t, l.at(l.ada).run("blacklist list", nil).text, "⚠️")
	assert.NotContains(t, l.at(l.ada).run("help", nil).text, "/dossiers")
	l.says(l.at(l.owner).run("help", nil).text, "Les membres voient les commandes de l’équipe", l.moderatorRole)

	l.setPermissions(l.moderatorRole, discordsim.ModerateMembers)
	l.isOffered(l.ada, forEveryone)

	for rank, want := range []string{forStaff, forStaff + forAdmins} {
		role := l.guild.CreateRole("Sans pouvoir", 0).ID
		holder := l.join("holder", role)
		must(api.MapRole(l.ctx, l.as(l.owner), role, []api.Rank{api.RankModerator, api.RankAdmin}[rank]))(t)
		l.isOffered(holder, forEveryone+want)
		require.NoError(t, l.guild.DeleteRole(role))
		l.isOffered(l.ada, forEveryone)
	}

	l.setPermissions(l.moderatorRole, 0)
	l.isOffered(mona.person, forEveryone+forStaff)
	l.isOffered(l.ada, forEveryone+forStaff)
}

func TestTheCommandsOfAVillageComeAndGoWithIt(t *testing.T) {
	h := newHamlet(t)
	h.guild.OpenCommands(false)
	mona := h.joinAs(api.RankModerator, "maud", h.moderatorRole).person
	h.isOffered(h.adam, forEveryone+forVillagers+forStaff+moveOrRemove+forAdmins)

	h.setPermissions(h.adminRole, discordsim.ModerateMembers|discordsim.ManageGuild)
	h.isOffered(h.ada, forEveryone+forVillagers)
	h.isOffered(mona, forEveryone+forVillagers+forStaff+moveOrRemove)
	h.isOffered(h.adam, forEveryone+forVillagers+forStaff+moveOrRemove+forAdmins)
	require.Len(t, h.guild.Commands(), 32)
	for _, person := range []*discordsim.Person{h.ada, mona, h.adam} {
		h.helpNamesWhatIsOffered(person)
	}

	h.do(h.as(h.owner), `mutation { closeVillage { isVillage } }`, nil, nil)
	h.isOffered(h.ada, forEveryone)
	h.isOffered(h.adam, forEveryone+forStaff+forAdmins)
}

func TestAHearingKeepsItsCommandAfterTheVillageCloses(t *testing.T) {
	h := newHamlet(t)
	h.guild.OpenCommands(false)
	h.setPermissions(h.adminRole, discordsim.ModerateMembers)
	h.at(h.owner).run("hearing summon", values{"member": h.ada.ID, "article": "1", "facts": "Des faits."})
	h.do(h.as(h.owner), `mutation { closeVillage { isVillage } }`, nil, nil)

	h.isOffered(h.ada, forEveryone+"hearing email")
	assert.Contains(t, h.at(h.ada).run("hearing show", nil).text, "Des faits.")
	assert.Contains(t, h.at(h.ada).run("help", nil).text, "`/audience`")
}

func TestAGuildsCommandsAreSentOnlyWhenTheyChange(t *testing.T) {
	l := newLibrary(t)
	l.guild.OpenCommands(false)
	l.setPermissions(l.moderatorRole, discordsim.ModerateMembers)
	l.isOffered(l.moderator().person, forEveryone+forStaff)
	l.isOffered(l.ada, forEveryone)
	before, sent := l.guild.Commands(), len(l.sim.Requests(guildCommandsRoute))

	l.guild.CreateRole("Promo", 0)
	l.guild.Rename("L’Essaim")
	l.drainEvents()
	l.setPermissions(l.moderatorRole, 0)
	l.isOffered(l.ada, forEveryone+forStaff)

	assert.Len(t, l.sim.Requests(guildCommandsRoute), sent+1)
	for i, command := range l.guild.Commands() {
		assert.Equal(t, before[i].ID, command.ID, "%s counts as a creation", command.Name)
	}
}

func TestAGuildGetsItsCommandsAfterAFailureAndWhileStopped(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	lift := w.sim.Inject(guildCommandsRoute, 2, discordsim.ServerError(http.StatusInternalServerError))
	defer lift()
	w.startBot()
	w.isOffered(w.owner, forEveryone+forStaff+forAdmins)

	l := w.withLibrary()
	l.guild.OpenCommands(false)
	l.at(l.owner).run("bot stop", nil)
	l.setPermissions(l.moderatorRole, discordsim.ModerateMembers)
	l.isOffered(l.moderator().person, forEveryone+forStaff)
	l.isOffered(l.ada, forEveryone)
}

func TestHelpAnswersWithoutTheServer(t *testing.T) {
	w := newWorld(t)
	w.serverDown.Store(true)
	help := w.at(w.owner).run("help", nil).text
	assert.Contains(t, help, "`/partager`")
	assert.Contains(t, help, "Il manque peut-être ici d’autres commandes")
}
