package test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

func TestADoubleClickInDiscordBuysOneLevel(t *testing.T) {
	l := newGame(t)
	ada := l.at(l.ada)
	l.adjust(l.ada, 3000)
	notices := l.inbox(l.ada)
	notice := notices[len(notices)-1].Message

	l.says(ada.click(notice, "Monter d’un niveau").text, "Te voilà au **niveau 1**")
	again := ada.click(notice, "Monter d’un niveau")
	l.says(again.text, "Tu es au **niveau 1**. Rien de plus", "Le niveau 2 coûte 120 XP")
	l.says(ada.click(again.Message, "Monter d’un niveau").text, "Te voilà au **niveau 2**")

	buttons := render.LevelButtons(locale.French, discord.ID(l.guild.ID)) //nolint:staticcheck // what an earlier version sent
	client := discord.New(discord.Config{URL: l.sim.URL(), Token: l.sim.Token()})
	must(client.Send(l.ctx, discord.ID(l.ada.DMChannelID()), discord.Draft{Content: "Avant", Components: []discord.Component{buttons}}))(t)
	older := l.ada.DMs()[len(l.ada.DMs())-1]
	for range 2 {
		l.says(ada.click(older, "Monter d’un niveau").text, "Te voilà au **niveau 3**")
	}
	assert.Equal(t, 3, must(api.GetLevel(l.ctx, l.api, l.ada.ID))(t).Member.Level)
}

func TestTheLevelCardSaysGradeCostAndBalanceInTheReadersLanguage(t *testing.T) {
	l := newGame(t)
	ada := l.at(l.ada)
	l.ada.SetLocale("en-GB")
	l.adjust(l.ada, 2000)
	l.says(ada.run("levelup", values{"all": true}).text, "**level 10**", "🎖️ Level 10 grade", "Level 11 costs 300 XP\nBalance: 100 XP")
	l.says(ada.run("profile", nil).text, "Level\n10\nLevel 10 grade", "Total XP\n2,000", "Level 11 costs 300 XP\nBalance: 100 XP")
	l.says(l.at(l.bob).run("profile", values{"member": l.ada.ID}).text, "Grade du niveau 10", "Le niveau 11 coûte 300 XP\nSolde : 100 XP")
	l.says(ada.run("quests", nil).text, "0% (goal: 100%)", "0/500 XP")

	ada.click(ada.run("preferences", nil).Message, "Level up automatically")
	l.adjust(l.ada, 4000)
	notices := l.inbox(l.ada)
	l.says(notices[len(notices)-1].text, "Your grade: **Level 20**")
}
