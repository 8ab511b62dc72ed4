package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestFromAnEmptyGuildToAVoteThatEarnsXP(t *testing.T) { inBothWorlds(t, setUpShareAndVote) }

// setUpShareAndVote does everything as people do it in Discord.
func setUpShareAndVote(t *testing.T, w *world) {
	owner := w.at(w.owner)
	panel := owner.run("setup", nil)
	panel = owner.submit(owner.open(panel.Message, "Installer"), values{"categories": "Dév Web"})
	assert.Contains(t, panel.text, "La bibliothèque est prête")
	w.settle()
	forum, exists := w.guild.ChannelNamed("dév-web")
	require.True(t, exists)
	members, exists := w.guild.RoleNamed("Membre")
	require.True(t, exists)

	ada, bob := w.joinAs(api.RankMember, "ada", members.ID), w.joinAs(api.RankMember, "bob", members.ID)
	thanks := ada.submit(ada.form("share", nil), values{
		"title": "Aide-mémoire Flexbox", "description": "Toutes les propriétés sur une page.", "tags": "CSS",
		"files": discordsim.File{Name: "flexbox.png", Data: picture(t, 8)},
	})
	assert.Equal(t, "✅ Merci ! « Aide-mémoire Flexbox » arrive dans <#"+forum.ID+">. Tu as maintenant **200 XP**.", thanks.text, "the share, its daily quest and its badge")
	w.settle()
	posts := w.sim.Posts(forum.ID)
	require.Len(t, posts, 1)
	post := posts[0]
	assert.Equal(t, "Aide-mémoire Flexbox", post.Name)
	assert.Equal(t, []string{"CSS"}, post.Tags)
	require.Len(t, post.Message.Attachments, 1)
	assert.Equal(t, picture(t, 8), post.Message.Attachments[0].Data())

	assert.Contains(t, bob.click(post.Message, "Utile · 0").text, "👍 1 · 👎 0")
	w.settle()
	post, _ = w.sim.Post(post.ID)
	assert.Equal(t, "Utile · 1", post.Message.Buttons()[0].Label)
	assert.Equal(t, "Inutile · 0", post.Message.Buttons()[1].Label)
	assert.Equal(t, 210, w.member(ada.person).XP)
	assert.Contains(t, ada.run("profile", nil).text, "XP totale\n210")
	assert.True(t, w.sim.Pinged().Nobody())
}
