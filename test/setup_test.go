package test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// install goes through /setup and its form, for one category.
func (s seat) install() reply {
	s.w.t.Helper()
	return s.submit(s.open(s.run("setup", nil).Message, "setup/form"), values{"categories": "Web"})
}

func (w *world) sees(person *discordsim.Person, channel string) bool {
	found, exists := w.guild.ChannelNamed(channel)
	require.True(w.t, exists, "no channel %s", channel)
	return w.sim.Permissions(person.ID, found.ID).Has(discordsim.ViewChannel)
}

func TestSetupCreatesWhatIsMissingOnce(t *testing.T) {
	w := newWorld(t)
	owner := w.at(w.owner)
	first := owner.run("setup", nil)
	assert.Contains(t, first.text, "Je créerai le rôle « Membre »")
	assert.Contains(t, first.text, "ne fonctionne que sur la machine")
	assert.NotContains(t, first.text, "Message Content")
	assert.Len(t, w.guild.Roles(), 2, "looking creates nothing")

	// Two panels, sent at the same time, stand for a double click.
	forms := []*discordsim.Modal{owner.open(first.Message, "Installer"), owner.open(owner.run("setup", nil).Message, "Installer")}
	var sent []*discordsim.Interaction
	for _, form := range forms {
		sent = append(sent, must(form.Submit(values{"categories": "Web\n\n Data \nweb"}))(t))
	}
	for _, interaction := range sent {
		assert.Contains(t, owner.reply(interaction, nil).text, "Sans ce rôle, on ne voit pas la bibliothèque")
	}
	w.settle()
	again := owner.run("setup", nil)
	w.settle()

	assert.Contains(t, again.text, "La bibliothèque est prête")
	assert.NotContains(t, again.text, "⬜")
	assert.Len(t, w.guild.Roles(), 4)
	assert.Len(t, w.guild.Channels(), 4, "general, the log and two forums")
	moderators, _ := w.guild.RoleNamed("Modérateur")
	mona, nina := w.join("mona", moderators.ID), w.join("nina")
	assert.True(t, w.sees(mona, "ruche-logs"))
	assert.False(t, w.sees(nina, "ruche-logs"))
	assert.False(t, w.sees(nina, "data"))

	opened := owner.click(again.Message, "Ouvrir à tout le monde")
	w.settle()
	assert.Contains(t, opened.text, "ouverte à tout le serveur")
	assert.True(t, w.sees(nina, "data"))
	assert.Equal(t, api.RankMember, w.member(nina).Rank)
}

func TestSetupUsesWhatTheGuildHas(t *testing.T) {
	w := newWorld(t)
	existing, pupils, staff := w.guild.CreateRole("membres", 0), w.guild.CreateRole("Élèves", 0), w.guild.CreateRole("Staff", 0)
	w.guild.CreateText("blog")
	w.guild.CreateText("public-logs")
	log := w.reserve("mod-logs", discordsim.Overwrite{ID: staff.ID})
	old, pupil := w.join("old", existing.ID), w.join("pupil", pupils.ID)
	w.join("last") // events come in order, so the server has the roles of the other two by now
	owner := w.at(w.owner)

	panel := owner.run("setup", nil)
	assert.Contains(t, panel.text, "J’utiliserai <@&"+existing.ID+">")
	assert.Contains(t, panel.text, "Je créerai le salon privé", "no channel is known to be for staff alone")
	panel = owner.pick(panel.Message, "setup/moderators", staff.ID)
	assert.Contains(t, panel.text, "J’utiliserai <#"+log+">")
	panel = owner.submit(owner.open(panel.Message, "Installer"), nil)
	assert.Contains(t, panel.text, "✅ <#"+log+">")
	assert.Len(t, w.guild.Roles(), 5)
	assert.Equal(t, api.RankMember, w.member(old).Rank)

	panel = owner.pick(panel.Message, "setup/log", w.reserve("secret", discordsim.Overwrite{ID: w.owner.ID, Type: discordsim.MemberOverwrite}))
	assert.Contains(t, panel.text, "<@&"+staff.ID+"> ne voit pas <#")

	owner.pick(panel.Message, "setup/members", pupils.ID)
	assert.Equal(t, api.RankNewcomer, w.member(old).Rank)
	assert.Equal(t, api.RankMember, w.member(pupil).Rank)
}

func TestSetupIsForAdminsOnly(t *testing.T) {
	l := newLibrary(t)
	managers, admins := l.guild.CreateRole("Gestion", discordsim.ManageGuild), l.guild.CreateRole("Admin", discordsim.Administrator)
	for _, manager := range []seat{
		l.joinAs(api.RankMember, "max", managers.ID, l.memberRole), l.joinAs(api.RankModerator, "mona", managers.ID, l.moderatorRole),
	} {
		assert.Equal(t, "⚠️ Seuls les admins du serveur peuvent configurer Ruche.", manager.run("setup", nil).text)
	}

	former := l.joinAs(api.RankAdmin, "adam", admins.ID)
	panel := former.run("setup", nil)
	require.NoError(t, l.guild.GiveRole(former.person.ID, l.moderatorRole))
	require.NoError(t, l.guild.TakeRole(former.person.ID, admins.ID))
	l.drainEvents()
	channels := len(l.guild.Channels())
	assert.Contains(t, former.click(panel.Message, "Installer").text, "Seuls les admins")
	assert.Len(t, l.guild.Channels(), channels)
}

func TestSetupSaysWhichPermissionAndRoleOrderToFix(t *testing.T) {
	w := newWorld(t)
	w.guild.InviteBot(discordsim.BotPermissions &^ (discordsim.ManageRoles | discordsim.ManageThreads))
	owner := w.at(w.owner)

	refused := owner.install()
	assert.Contains(t, refused.text, "Discord ne m’a pas laissé terminer")
	assert.Contains(t, refused.text, "accorde à mon rôle : **Gérer les rôles**, **Gérer les fils**.")

	w.guild.InviteBot(discordsim.BotPermissions)
	panel := owner.install()
	assert.NotContains(t, panel.text, "❌")
	members, _ := w.guild.RoleNamed("Membre")
	require.NoError(t, w.guild.RaiseRole(members.ID))
	assert.Contains(t, owner.click(panel.Message, "Revérifier").text, "fais glisser mon rôle au-dessus de <@&"+members.ID+">")
}

func TestSetupShowsAndRetriesFailedActions(t *testing.T) {
	l := newLibrary(t)
	owner := l.at(l.owner)
	lift := l.sim.Inject("POST /guilds/*/channels", discordsim.Always, discordsim.Refusal(discordsim.MissingPermissions))
	owner.run("category add", values{"name": "Data"})
	l.settle()
	lift()

	panel := owner.run("setup", nil)
	l.settle()

	assert.Contains(t, panel.text, "Une action avait échoué")
	assert.Contains(t, panel.text, "❌ Data · ")
	assert.True(t, l.sees(l.ada, "data"))
}

func TestSetupSaysWhenOnlyTheBotCanOpenPosts(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{DeniedIntents: discordsim.IntentMessageContent})
	w.startBot()
	assert.Contains(t, w.at(w.owner).install().text, "Je suis le seul à pouvoir ouvrir des posts")
}

func TestSetupOffersAutomaticLevels(t *testing.T) {
	l := newLibrary(t)
	owner := l.at(l.owner)
	automatic := func() bool {
		var data struct {
			Member struct{ Preferences struct{ AutoLevelUp bool } }
		}
		l.do(l.as(l.ada), `query($id: Snowflake!) { member(discordID: $id) { preferences { autoLevelUp } } }`, values{"id": l.ada.ID}, &data)
		return data.Member.Preferences.AutoLevelUp
	}
	panel := owner.click(owner.run("setup", nil).Message, "Niveaux automatiques")
	assert.Contains(t, panel.text, "dès qu’ils ont assez d’XP")
	assert.True(t, automatic())
	owner.click(panel.Message, "Niveaux manuels")
	assert.False(t, automatic())
}

func TestSetupInEnglish(t *testing.T) {
	w := newWorld(t)
	w.owner.SetLocale("en-GB")
	owner := w.at(w.owner)
	panel := owner.click(owner.run("setup", nil).Message, "Post in English")
	assert.Contains(t, owner.submit(owner.open(panel.Message, "Install"), values{"categories": strings.Repeat("a\n", 11)}).text, "10 categories at most")
	assert.Contains(t, owner.install().text, "The library is ready")
	_, exists := w.guild.RoleNamed("Member")
	assert.True(t, exists)
}

func TestCategoriesAreManagedFromDiscord(t *testing.T) {
	l := newLibrary(t)
	owner, ada := l.at(l.owner), l.at(l.ada)
	assert.Contains(t, owner.run("category add", values{"name": "Donées", "description": "SQL et compagnie"}).text, "est créée")
	l.settle()
	assert.Contains(t, owner.run("category rename", values{"category": "donees", "name": "Données"}).text, "« Données »")
	l.settle()
	forum, _ := l.guild.ChannelNamed("données")
	assert.Contains(t, forum.Topic, "SQL et compagnie")

	assert.Contains(t, owner.run("category archive", values{"category": owner.suggest("category archive", "category", "DONNE")["Données"]}).text, "archivée")
	assert.NotContains(t, ada.suggest("share", "category", ""), "Données")
	archived := owner.suggest("category reopen", "category", "")
	require.Len(t, archived, 1)
	assert.Contains(t, owner.run("category reopen", values{"category": archived["Données"]}).text, "rouverte")
	assert.Contains(t, ada.suggest("share", "category", ""), "Données")
	assert.Contains(t, owner.run("category archive", values{"category": "Cuisine"}).text, "Je ne trouve pas cette catégorie")
}
