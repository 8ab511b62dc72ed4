package discordsim_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
)

func TestTheChannelListOmitsWhatTheBotCannotView(t *testing.T) {
	w := newWorld(t)
	w.deny(w.text.ID, w.guild.ID, ds.ViewChannel)
	listed := as[[]ds.Channel](w.do("GET /guilds/{guild}/channels", nil))
	require.Len(t, listed, 1)
	assert.Equal(t, w.forum.ID, listed[0].ID)
	w.do("GET /channels/{text}", nil).refused(403, ds.MissingAccess)
}

func TestAnOnboardingChannelCannotBeHidden(t *testing.T) {
	w := newWorld(t)
	w.guild.SetOnboarding(w.text.ID)
	hide := obj{"id": w.guild.ID, "type": 0, "deny": ds.ViewChannel}
	w.do("PUT /channels/{text}/permissions/{guild}", hide).refused(400, ds.OnboardingChannel)
	w.do("PATCH /channels/{text}", obj{"permission_overwrites": list{hide}}).refused(400, ds.OnboardingChannel)
	w.do("PUT /channels/{text}/permissions/{guild}", obj{"type": 0, "deny": ds.SendMessages}).ok()
}

func TestManagingAVoiceChannelNeedsConnect(t *testing.T) {
	w := newWorld(t)
	voice := w.guild.CreateChannel(ds.Channel{Type: ds.VoiceChannel, Name: "Vocal"}).ID
	route, mute := "PUT /channels/"+voice+"/permissions/{guild}", obj{"type": 0, "deny": ds.Connect}
	w.do(route, mute).ok()
	w.do(route, obj{"type": 0}).refused(403, ds.MissingPermissions)
}

func TestARequestNeedsABotsUserAgent(t *testing.T) {
	w := newWorld(t)
	for _, route := range []string{"GET /gateway", "GET /users/@me", "POST /oauth2/token"} {
		r := w.request(route, nil)
		r.Header.Set("User-Agent", "Go-http-client/1.1")
		w.send(r).refused(403, ds.Blocked)
	}
}
