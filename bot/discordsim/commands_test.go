package discordsim_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
)

const putCommands = "PUT /applications/{bot}/commands"

func command(name string) obj                   { return obj{"name": name, "description": "d"} }
func param(name string, kind ds.OptionType) obj { return with(command(name), "type", kind) }
func textParam(name string) obj                 { return param(name, ds.StringOption) }
func taking(options ...any) obj                 { return with(command("c"), "options", options) }
func choice(name string) obj                    { return obj{"name": name, "value": name} }
func inFrench(o obj, name string) obj           { return with(o, "name_localizations", obj{"fr": name}) }

func register(w *world, command any) answer { return w.do(putCommands, list{command}) }

func TestCommandLimits(t *testing.T) {
	checkLimits(t, map[string]limit{
		"name":        {32, func(n int) any { return command(chars(n)) }},
		"French name": {32, func(n int) any { return inFrench(command("c"), chars(n)) }},
		"description": {100, func(n int) any { return with(command("c"), "description", chars(n)) }},
		"French text": {100, func(n int) any { return with(command("c"), "description_localizations", obj{"fr": chars(n)}) }},
		"options":     {25, func(n int) any { return taking(times(n, textParam)...) }},
		"choices":     {25, func(n int) any { return taking(with(textParam("o"), "choices", times(n, choice))) }},
		"max length":  {6000, func(n int) any { return taking(with(textParam("o"), "max_length", n)) }},
		"whole command": {3, func(n int) any {
			long := times(10, func(name string) obj { return choice(name + chars(98)) })
			return taking(times(n, func(name string) obj { return with(textParam(name), "choices", long) })...)
		}},
	}, register)
}

func TestMalformedCommands(t *testing.T) {
	checkInvalid(t, map[string]any{
		"capital":                  command("Share"),
		"space in French":          inFrench(command("c"), "liste noire"),
		"unknown locale":           with(command("c"), "name_localizations", obj{"en": "c"}),
		"required after optional":  taking(textParam("a"), with(textParam("b"), "required", true)),
		"repeated option":          taking(textParam("a"), textParam("a")),
		"French name taken":        taking(inFrench(textParam("a"), "b"), textParam("b")),
		"subcommand beside option": taking(param("a", ds.SubcommandOption), textParam("b")),
		"option in a group":        taking(with(param("a", ds.GroupOption), "options", list{textParam("b")})),
		"choices and autocomplete": taking(with(with(textParam("a"), "choices", times(1, choice)), "autocomplete", true)),
		"described context menu":   param("Report", 3),
	}, register)
}

func TestOverwritingCommands(t *testing.T) {
	w := newWorld(t)
	w.do(putCommands, list{command("a"), command("a")}).invalid()
	w.do(putCommands, times(101, command)).refused(400, ds.TooManyCommands)
	w.do("PUT /applications/1/commands", list{}).refused(403, ds.WrongApplication)
	before := as[[]ds.Command](w.do(putCommands, times(100, command)))
	w.do(putCommands, times(1, command)).ok()
	assert.Equal(t, before[:1], as[[]ds.Command](w.do("GET /applications/{bot}/commands", nil)))
	w.do("PUT /applications/{bot}/guilds/{guild}/commands", list{command("local")}).ok()
	assert.Len(t, w.guild.Commands(), 2)
	assert.Error(t, errOf(w.alice.Run(w.alice.DMChannelID(), "local", nil)))
	assert.NoError(t, errOf(w.alice.Run(w.alice.DMChannelID(), "n0", nil)))
}

func TestTheClientRefusesBadOptions(t *testing.T) {
	w := newWorld(t)
	register(w, taking(with(param("sub", ds.SubcommandOption), "options", list{
		with(with(textParam("text"), "required", true), "max_length", 3),
		with(param("count", ds.IntegerOption), "max_value", 9),
		with(textParam("sort"), "choices", list{choice("new")}),
		with(param("forum", ds.ChannelOption), "channel_types", list{15}),
		param("who", ds.UserOption), param("role", ds.RoleOption), param("file", ds.AttachmentOption), param("flag", ds.BooleanOption),
	}))).ok()
	good := ds.Values{
		"text": "abc", "count": 0, "sort": "new", "forum": w.forum.ID,
		"who": w.owner.ID, "role": w.guild.ID, "file": ds.File{Name: "a.txt"}, "flag": false,
	}
	for name, bad := range (ds.Values{
		"text": "abcd", "count": 10, "sort": "old", "forum": w.text.ID, "who": "1", "role": "1", "file": "a", "flag": 1, "extra": 1,
	}) {
		assert.ErrorContains(t, errOf(w.alice.Run(w.text.ID, "c sub", with(obj{"text": "a"}, name, bad))), name)
	}
	for line, problem := range map[string]string{"c sub": "required", "c": "subcommand", "c other": "subcommand", "d": "registered"} {
		assert.ErrorContains(t, errOf(w.alice.Run(w.text.ID, line, nil)), problem)
	}

	s := w.connect(allIntents)
	must(w.alice.Run(w.text.ID, "/c sub", good))
	data := s.next("INTERACTION_CREATE")["data"].(obj)
	options := data["options"].(list)[0].(obj)["options"].(list)
	assert.Len(t, options, len(good))
	assert.Contains(t, options, obj{"name": "flag", "type": 5.0, "value": false})
	assert.Len(t, data["resolved"], 5)
}

func TestWhoMayRunACommand(t *testing.T) {
	w := newWorld(t)
	w.do(putCommands, list{
		command("open"),
		with(command("staff"), "default_member_permissions", ds.ManageGuild),
		with(command("admin"), "default_member_permissions", "0"),
	}).ok()
	run := func(p *ds.Person, name string) error { return errOf(p.Run(w.text.ID, name, nil)) }
	assert.ErrorIs(t, run(w.alice, "staff"), ds.MissingPermissions)
	require.NoError(t, w.guild.GiveRole(w.alice.ID, w.guild.CreateRole("staff", ds.ManageGuild).ID))
	assert.NoError(t, run(w.alice, "staff"))
	assert.ErrorIs(t, run(w.alice, "admin"), ds.MissingPermissions)
	assert.NoError(t, run(w.owner, "admin"))
	w.deny(w.text.ID, w.alice.ID, ds.ViewChannel)
	assert.ErrorIs(t, run(w.alice, "open"), ds.MissingAccess)
}

func TestContextMenus(t *testing.T) {
	w := newWorld(t)
	w.do(putCommands, list{with(named("Report it"), "type", 3), with(named("Profile"), "type", 2)}).ok()
	m := must(w.owner.Send(w.text.ID, "evidence"))
	s := w.connect(ds.IntentGuilds)
	assert.Error(t, errOf(w.alice.RunOnMessage(m, "Profile")))
	must(w.alice.RunOnMessage(m, "Report it"))
	assert.Contains(t, string(s.read().D), "evidence")
	w.alice.SetLocale("en-GB")
	must(w.alice.RunOnUser(w.text.ID, w.owner.ID, "Profile"))
	payload := s.next("INTERACTION_CREATE")
	assert.Equal(t, w.owner.ID, payload["data"].(obj)["target_id"])
	assert.Equal(t, "en-GB", payload["locale"])
}
