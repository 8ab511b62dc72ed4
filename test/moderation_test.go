package test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestFromTheReportButtonToTheRemovedPost(t *testing.T) { inBothWorlds(t, reportAndRemove) }

func reportAndRemove(t *testing.T, w *world) {
	c := w.withLibrary().withCourt()
	draft := c.draft("Films gratuits")
	draft.Files = []api.Upload{{Name: "affiche.png", Content: picture(t, 8)}}
	_, post := c.publish(draft)

	bob := c.at(c.bob)
	form := bob.open(post.Message, "Signaler")
	_, err := form.Submit(values{"comment": "Sans catégorie"})
	require.Error(t, err, "the category is required")
	c.says(bob.submit(form, values{"category": illegal, "comment": "Du piratage, voir https://example.org/films @everyone"}).text, "Merci")

	alert := c.onlyAlert(c.log)
	c.says(alert.text, "prioritaire", "Films gratuits", "/"+post.ID, "**1** × "+illegal, mention(c.ada), "Partages : 1", mention(c.bob), "Du piratage")
	assert.NotContains(t, alert.text, "example.org")
	assert.Empty(t, alert.Attachments)
	assert.Zero(t, alert.Embeds[0].Image)
	c.says(bob.click(alert.Message, "Retirer").text, "⚠️")
	c.says(c.mona.click(alert.Message, "Lire la ressource").text, "affiche.png", "example.org")

	c.says(c.mona.decide(alert, "Retirer", values{"reason": "Pas de piratage ici."}).text, "Contenu retiré")

	alert = c.onlyAlert(c.log)
	c.says(alert.text, "Contenu retiré", "Par "+mention(c.mona.person), "Pas de piratage ici.")
	assert.Empty(t, alert.Buttons())
	assert.Empty(t, c.sim.Posts(c.forum))
	toAuthor := c.notices(c.ada)
	c.says(toAuthor, "a retiré ta ressource", "Pas de piratage ici.", "-150")
	assert.NotContains(t, toAuthor, c.bob.ID)
	assert.NotContains(t, toAuthor, c.bob.Name)
	assert.Equal(t, 50+50+100-150, c.member(c.ada).XP, "the quest and the badge of her first share stay paid")
	assert.Equal(t, 50+50, c.member(c.bob).XP)
	c.says(c.notices(c.bob), "a donné suite à ton signalement", "XP\n+50", "**Signalement du Jour** · +50 XP")
	assert.Len(t, c.bob.DMs(), 1, "the verdict and its quest make one notice")
	c.says(bob.run("profile", nil).text, "Signalement retenu")
	assert.Empty(t, c.actions())
	assert.True(t, c.sim.Pinged().Nobody())
}

func TestAReportedMessageIsRemovedByTheFirstOfTwoModerators(t *testing.T) {
	c := newLibrary(t).withCourt()
	owner, bob, cleo := c.at(c.owner), c.at(c.bob), c.joinAs(api.RankMember, "cleo", c.memberRole)
	channel := c.reserve("alertes", discordsim.Overwrite{ID: c.moderatorRole})
	panel := owner.run("setup", nil)
	c.says(panel.text, "Elles vont dans le journal")
	c.says(owner.pick(panel.Message, "setup/alerts", channel).text, "✅ <#"+channel+">")

	message := must(c.ada.Send(c.general, "Cartes volées sur https://example.org/cartes", discordsim.File{Name: "cartes.png", Data: picture(t, 8)}))(t)
	form := bob.modal(c.bob.RunOnMessage(message, "Report"))
	require.NoError(t, c.ada.Edit(message, "Bonjour à tous"))
	bob.submit(form, values{"category": illegal})
	first := c.onlyAlert(channel)
	c.says(first.text, "Cartes volées sur 🔗", "/"+message.ID, "1 fichier joint")
	c.says(c.mona.click(first.Message, "Lire le texte signalé").text, "https://example.org/cartes", "cartes.png")

	cleo.reportMessage(message, spam)
	alert := c.onlyAlert(channel)
	assert.Equal(t, first.ID, alert.ID)
	c.says(alert.text, "2 signalements", "**1** × Spam", "disait alors : Bonjour à tous")

	late := owner.open(alert.Message, "Classer sans suite")
	c.mona.decide(alert, "Retirer", nil)
	c.says(owner.submit(late, nil).text, "⚠️", "mona")

	assert.NotContains(t, c.onlyAlert(channel).text, "Cartes volées")
	assert.Empty(t, c.sim.Messages(c.general))
	c.says(c.notices(c.ada), "a supprimé un de tes messages", illegal)
	assert.Empty(t, c.alerts(c.log))

	// Bob's next report shows how his first one ended. Its message is gone before the verdict.
	message = must(c.sim.SendFromOtherBot(c.general, "Nitro gratuit"))(t)
	bob.reportMessage(message, illegal)
	alert = c.alerts(channel)[1]
	c.says(alert.text, "signalements retenus : 1 sur 1")
	require.NoError(t, c.owner.DeleteMessage(message))
	c.mona.decide(alert, "Retirer", nil)
	c.settle()
	assert.Empty(t, c.actions())
}

func TestAnAlertSurvivesALostReplyAndADeletion(t *testing.T) {
	c := newLibrary(t).withCourt()
	channel := c.guild.CreateText("alertes").ID
	must(api.UpdateCommunity(c.ctx, c.as(c.owner), api.UpdateCommunityInput{AlertChannelID: &channel}))(t)
	message := must(c.ada.Send(c.general, "Un message"))(t)
	send := "POST /channels/" + channel + "/messages"
	c.sim.Inject(send, 1, discordsim.LostReply())

	c.at(c.bob).reportMessage(message, illegal)
	lost := c.onlyAlert(channel)
	assert.Len(t, c.sim.Requests(send), 1, "the alert is found again, without relying on its nonce")

	require.NoError(t, c.owner.DeleteMessage(lost.Message))
	c.mona.reportMessage(message, spam)
	c.says(c.onlyAlert(channel).text, "2 signalements")

	require.NoError(t, c.owner.DeleteChannel(channel))
	c.at(c.owner).reportMessage(message, spam)
	c.says(c.onlyAlert(c.log).text, "3 signalements")

	require.NoError(t, c.owner.DeleteMessage(c.onlyAlert(c.log).Message))
	queue := c.mona.run("cases", nil)
	c.mona.decide(c.mona.pick(queue.Message, "cases/show", queue.Selects()[0].Options[0].Value), "Classer sans suite", nil)
	assert.Empty(t, c.alerts(c.log), "a decided case gets no new alert")
}

func TestTheVerdictNeverReachesAnotherGuild(t *testing.T) {
	c := newLibrary(t).withCourt()
	other := c.sim.CreateGuild("Ailleurs", c.ada)
	other.InviteBot(discordsim.BotPermissions)
	foreign := other.CreateText("general").ID
	message := must(c.ada.Send(foreign, "Chez moi"))(t)
	must(api.ReportMessage(c.ctx, c.as(c.bob), api.ReportMessageInput{
		ChannelID: foreign, MessageID: message.ID, AuthorDiscordID: c.ada.ID, AuthorName: "ada", Text: "Chez moi",
		CategoryID: must(api.ListReportCategories(c.ctx, c.api))(t).ReportCategories[0].Id,
	}))(t)
	alert := c.onlyAlert(c.log)
	require.NoError(t, c.owner.DeleteMessage(alert.Message))
	must(api.UpdateCommunity(c.ctx, c.as(c.owner), api.UpdateCommunityInput{AlertChannelID: &foreign}))(t)

	id := must(api.ListCases(c.ctx, c.api, false, nil, 1, 0))(t).Cases.Edges[0].Node.Id
	must(api.DecideCase(c.ctx, c.as(c.owner), id, api.DecideCaseInput{Verdict: api.VerdictUpheld, RemoveTarget: new(true)}))(t)
	c.settle()

	require.Len(t, c.sim.Messages(foreign), 1)
	assert.Equal(t, message.ID, c.sim.Messages(foreign)[0].ID)
	require.NotEmpty(t, c.actions())
	for _, failed := range c.actions() {
		assert.Contains(t, failed.Error, "n’est pas sur ce serveur")
	}
}

func TestStaffWorkThroughTheQueue(t *testing.T) {
	c := newLibrary(t).withCourt()
	bob := c.at(c.bob)
	c.says(c.mona.run("cases", nil).text, "Aucun dossier")
	id, post := c.publish(c.draft("Tour of Go"))
	for n := range 5 {
		bob.reportMessage(must(c.ada.Send(c.general, fmt.Sprint("Message ", n)))(t), spam)
	}
	bob.submit(bob.in(post.ID).form("resource report", nil), values{"category": illegal})
	c.says(bob.run("cases", nil).text, "⚠️")

	queue := c.mona.run("cases", nil)
	c.says(queue.text, "6 dossiers en attente", "sous le seuil")
	c.says(queue.Embeds[0].Fields[0].Value, "Tour of Go")
	open := func(list reply) reply {
		return c.mona.pick(list.Message, "cases/show", list.Selects()[0].Options[0].Value)
	}
	urgent, stale := open(queue), open(queue)
	last := open(c.mona.click(queue.Message, queue.Buttons()[1].CustomID))
	c.says(last.text, "Message 4")

	c.says(c.mona.decide(urgent, "Signalement injustifié", values{"reason": "C’est le tutoriel officiel."}).text, "est tranché")
	c.says(c.mona.click(stale.Message, "Retirer").text, "déjà tranché", "Par "+mention(c.mona.person))
	c.mona.decide(last, "Mettre en garde", nil)
	c.says(c.mona.run("cases", values{"status": "decided"}).text, "2 dossiers tranchés", "Auteur mis en garde", "Signalement injustifié")
	c.says(c.notices(c.ada), "mise en garde")
	assert.Len(t, c.sim.Messages(c.general), 5)

	must(api.Vote(c.ctx, c.as(c.bob), id, new(api.VoteValueUseless)))(t)
	c.says(bob.in(post.ID).run("resource votes", nil).text, "⚠️")
	votes := c.mona.in(post.ID).run("resource votes", nil)
	c.says(votes.text, "**Inutile** · "+mention(c.bob))
	form := c.mona.modal(c.mona.person.Pick(votes.Message, votes.Selects()[0].CustomID, "bob"))
	c.says(c.mona.submit(form, values{"reason": "Vote de vengeance."}).text, "annulé comme abusif")
	votes = c.mona.in(post.ID).run("resource votes", nil)
	c.says(votes.text, "(annulé)")
	assert.Empty(t, votes.Selects())
	c.says(c.notices(c.bob), "ton signalement injustifié", "a jugé abusif ton vote", "Vote de vengeance.")
	assert.Equal(t, 50, c.member(c.ada).XP)
}

func TestYoungAccountsAreReportedThenCaughtCheating(t *testing.T) {
	c := newLibrary(t).withCourt()
	var ring []seat // the simulator's accounts are all new
	for n := range 6 {
		ring = append(ring, c.joinAs(api.RankMember, fmt.Sprint("clone", n), c.memberRole))
	}
	message := must(c.bob.Send(c.general, "Une pique"))(t)
	for _, clone := range ring {
		clone.reportMessage(message, harassment)
	}
	alert := c.onlyAlert(c.log)
	reports := c.mona.click(alert.Message, "Tous les signalements")
	rest := c.mona.click(reports.Message, reports.Buttons()[1].CustomID)
	c.says(rest.text, mention(ring[0].person))
	assert.Equal(t, 1, strings.Count(rest.text, "🚩"))
	c.mona.decide(alert, "Classer sans suite", nil)
	c.says(c.notices(c.bob), "ont signalé ce que tu as publié", "n’a rien à te reprocher")

	for n := range 8 {
		id := c.share(c.draft(fmt.Sprint("Cours ", n)))
		for _, clone := range ring[:5] {
			must(api.Vote(c.ctx, c.as(clone.person), id, new(api.VoteValueUseless)))(t)
		}
	}
	c.do(c.as(c.mona.person), `mutation { detectCheating { id } }`, nil, nil)
	alerts := c.alerts(c.log)
	require.Len(t, alerts, 2)
	c.says(alerts[1].text, "votent contre un même auteur", "40 votes sur 8 ressources de "+mention(c.ada), "5 suspects", "8 sur 8")

	c.says(c.mona.decide(alerts[1], "Confirmer la triche", values{"spare": "clone0"}).text, "Triche confirmée")

	c.says(c.notices(ring[1].person), "l’a classé sans suite", "tu as triché")
	assert.Negative(t, c.member(ring[1].person).XP)
	assert.Zero(t, c.member(ring[0].person).XP)
	assert.Empty(t, c.alerts(c.log)[1].Buttons())
}
