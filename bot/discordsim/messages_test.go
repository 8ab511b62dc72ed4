package discordsim_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
)

const sendText = "POST /channels/{text}/messages"

func embed(e obj) obj             { return obj{"embeds": list{e}} }
func rows(rows ...any) obj        { return obj{"components": rows} }
func routeOf(m ds.Message) string { return " /channels/" + m.ChannelID + "/messages/" + m.ID }

func TestMessageLimits(t *testing.T) {
	field := func(name string) obj { return obj{"name": name, "value": "v"} }
	titled := func(name string) obj { return obj{"title": name} }
	text := func(name string) obj { return obj{"type": 10, "content": name} }
	checkLimits(t, map[string]limit{
		"content":           {2000, func(n int) any { return obj{"content": chars(n)} }},
		"content in UTF-16": {1000, func(n int) any { return obj{"content": strings.Repeat("🐝", n)} }},
		"nonce":             {25, func(n int) any { return obj{"content": "a", "nonce": chars(n)} }},
		"embeds":            {10, func(n int) any { return obj{"embeds": times(n, titled)} }},
		"title":             {256, func(n int) any { return embed(titled(chars(n))) }},
		"description":       {4096, func(n int) any { return embed(obj{"description": chars(n)}) }},
		"footer":            {2048, func(n int) any { return embed(obj{"footer": obj{"text": chars(n)}}) }},
		"author":            {256, func(n int) any { return embed(obj{"author": obj{"name": chars(n)}}) }},
		"fields":            {25, func(n int) any { return embed(obj{"fields": times(n, field)}) }},
		"field name":        {256, func(n int) any { return embed(obj{"fields": list{field(chars(n))}}) }},
		"field value":       {1024, func(n int) any { return embed(obj{"fields": list{with(field("f"), "value", chars(n))}}) }},
		"all embeds": {6000, func(n int) any {
			return obj{"embeds": list{obj{"description": chars(4000)}, obj{"description": chars(n - 4000)}}}
		}},
		"rows":         {5, func(n int) any { return rows(times(n, func(id string) obj { return row(button(id)) })...) }},
		"buttons":      {5, func(n int) any { return rows(row(times(n, button)...)) }},
		"custom id":    {100, func(n int) any { return rows(row(with(button("b"), "custom_id", chars(n)))) }},
		"button label": {80, func(n int) any { return rows(row(with(button("b"), "label", chars(n)))) }},
		"link": {512, func(n int) any {
			return rows(row(obj{"type": 2, "style": 5, "label": "l", "url": "https://a.test/" + strings.Repeat("a", n-15)}))
		}},
		"options":       {25, func(n int) any { return rows(row(menu(times(n, option)))) }},
		"option label":  {100, func(n int) any { return rows(row(menu(list{with(option("o"), "label", chars(n))}))) }},
		"placeholder":   {150, func(n int) any { return rows(row(with(menu(times(1, option)), "placeholder", chars(n)))) }},
		"max values":    {3, func(n int) any { return rows(row(with(menu(times(3, option)), "max_values", n))) }},
		"components V2": {40, func(n int) any { return with(rows(times(n, text)...), "flags", 1<<15) }},
	}, to(sendText))
}

func TestMalformedMessages(t *testing.T) {
	checkInvalid(t, map[string]any{
		"repeated custom id":    rows(row(button("a")), row(button("a"))),
		"repeated option":       rows(row(menu(list{option("a"), option("a")}))),
		"button beside select":  rows(row(button("a"), menu(times(1, option)))),
		"button outside a row":  rows(button("a")),
		"empty row":             rows(row()),
		"link with custom id":   rows(row(with(with(button("a"), "style", 5), "url", "https://a.test"))),
		"empty embed":           embed(obj{}),
		"embed URL":             embed(obj{"title": "t", "url": "a.test/page"}),
		"embed on localhost":    embed(obj{"title": "t", "url": "http://localhost:3000/a.html"}),
		"button on a bare host": rows(row(obj{"type": 2, "style": 5, "label": "l", "url": "http://wiki/a.html"})),
		"missing attachment":    embed(obj{"image": obj{"url": "attachment://a.png"}}),
		"content with V2":       obj{"content": "a", "flags": 1 << 15},
		"ephemeral in channel":  obj{"content": "a", "flags": 64},
		"parsed and listed":     obj{"content": "a", "allowed_mentions": obj{"parse": list{"users"}, "users": list{"1"}}},
		"wrong type":            obj{"content": 3},
	}, to(sendText))
}

func TestWhereMessagesAreRefused(t *testing.T) {
	w := newWorld(t)
	hello := obj{"content": "hello"}
	w.do(sendText, obj{"content": " "}).refused(400, ds.EmptyMessage)
	w.do("POST /channels/{forum}/messages", hello).refused(400, ds.MessageInForum)
	w.do("POST /channels/1/messages", hello).refused(404, ds.UnknownChannel)
	w.deny(w.text.ID, w.sim.BotID(), ds.EmbedLinks|ds.AttachFiles)
	w.do(sendText, embed(obj{"title": "t"})).forbidden()
	w.do(sendText, hello, ds.File{Name: "a.txt"}).forbidden()
	w.do(sendText, hello).ok()
	w.deny(w.text.ID, w.sim.BotID(), ds.SendMessages)
	w.do(sendText, hello).forbidden()
	w.deny(w.text.ID, w.sim.BotID(), ds.ViewChannel)
	w.do(sendText, hello).refused(403, ds.MissingAccess)
	assert.Len(t, w.sim.Messages(w.text.ID), 1)
}

func TestEnforcedNonceReturnsTheEarlierMessageForAWhile(t *testing.T) {
	w := newWorld(t)
	body := obj{"content": "once", "nonce": 7, "enforce_nonce": true}
	first := w.say(body)
	assert.Equal(t, first.ID, w.say(body).ID)
	w.clock.Advance(10 * time.Minute)
	assert.NotEqual(t, first.ID, w.say(body).ID)
	w.say(with(body, "enforce_nonce", false))
	assert.Len(t, w.sim.Messages(w.text.ID), 3)
}

func TestEditingAndDeletingMessages(t *testing.T) {
	w := newWorld(t)
	mine := w.say(with(embed(obj{"title": "kept"}), "content", "before"))
	assert.Equal(t, "after\nkept", as[ds.Message](w.do("PATCH"+routeOf(mine), obj{"content": "after"})).Text())
	w.do("PATCH"+routeOf(mine), obj{"content": nil, "embeds": list{}}).refused(400, ds.EmptyMessage)
	assert.ErrorIs(t, w.alice.DeleteMessage(mine), ds.MissingPermissions)
	assert.ErrorIs(t, w.alice.Edit(mine, "x"), ds.NotTheAuthor)

	hers := must(w.alice.Send(w.text.ID, "hi"))
	require.NoError(t, w.alice.Edit(hers, "hello"))
	assert.Equal(t, "hello", as[ds.Message](w.do("GET"+routeOf(hers), nil)).Content)
	w.do("PATCH"+routeOf(hers), obj{"content": "x"}).refused(403, ds.NotTheAuthor)
	w.do("DELETE"+routeOf(hers), nil).ok()
	w.do("GET"+routeOf(hers), nil).refused(404, ds.UnknownMessage)
}

func TestMessagesArePagedNewestFirst(t *testing.T) {
	w := newWorld(t)
	var ids []string
	for i := range 5 {
		ids = append(ids, must(w.alice.Send(w.text.ID, fmt.Sprint(i))).ID)
	}
	for query, want := range map[string]string{
		"": "43210", "limit=2": "43", "limit=2&before=" + ids[3]: "21", "limit=2&after=" + ids[0]: "21",
		"after=" + ids[3]: "4", "limit=2&after=0": "10", "limit=3&around=" + ids[2]: "321",
	} {
		got := ""
		for _, m := range as[[]ds.Message](w.do("GET /channels/{text}/messages?"+query, nil)) {
			got += m.Content
		}
		assert.Equal(t, want, got, query)
	}
	w.do("GET /channels/{text}/messages?limit=101", nil).invalid()
}

func TestAttachments(t *testing.T) {
	w := newWorld(t)
	picture, notes := ds.File{Name: "a b.png", Data: []byte("pixels")}, ds.File{Name: "b.txt", Data: []byte("notes")}
	body := with(embed(obj{"image": obj{"url": "attachment://a b.png"}}), "attachments", list{obj{"id": 0}, obj{"id": "1"}})
	m := w.say(body, picture, notes)
	assert.Equal(t, picture.Data, w.download(m.Embeds[0].Image.URL).ok().body)
	assert.Equal(t, notes.Data, w.sim.Messages(w.text.ID)[0].Attachments[1].Data())

	assert.Len(t, as[ds.Message](w.do("PATCH"+routeOf(m), obj{"content": "keeps both"})).Attachments, 2)
	w.do("PATCH"+routeOf(m), obj{"attachments": list{obj{"id": "404"}}}).invalid()
	w.do("PATCH"+routeOf(m), obj{"attachments": list{obj{"id": m.Attachments[0].ID}}}).ok()
	assert.Equal(t, 404, w.download(m.Attachments[1].URL).status, "left out, so dropped")

	w.clock.Advance(24 * time.Hour)
	assert.Equal(t, 404, w.download(m.Attachments[0].URL).status, "expired")
	fresh := as[ds.Message](w.do("GET"+routeOf(m), nil)).Attachments[0].URL
	w.download(fresh).ok()
	w.do("DELETE"+routeOf(m), nil).ok()
	assert.Equal(t, 404, w.download(fresh).status, "deleted with its message")
}

func TestUploadLimits(t *testing.T) {
	w := newWorld(t)
	sized := func(size int) ds.File { return ds.File{Name: "a.bin", Data: make([]byte, size)} }
	w.do(sendText, obj{}, sized(20<<20)).ok()
	w.do(sendText, obj{}, sized(20<<20+1)).refused(413, ds.RequestTooLarge)
	w.do(sendText, obj{}, sized(9<<20), sized(9<<20), sized(9<<20)).refused(413, ds.RequestTooLarge)
	w.do(sendText, obj{}, slices.Repeat([]ds.File{sized(1)}, 10)...).ok()
	w.do(sendText, obj{}, slices.Repeat([]ds.File{sized(1)}, 11)...).invalid()

	assert.ErrorIs(t, errOf(w.alice.Send(w.text.ID, "", sized(21<<20))), ds.RequestTooLarge)
	w.alice.SetUploadLimit(50 << 20)
	assert.NoError(t, errOf(w.alice.Send(w.text.ID, "", sized(21<<20))))
}

func TestPings(t *testing.T) {
	w := newWorld(t)
	staff := w.guild.CreateRole("staff", 0)
	content := fmt.Sprintf("@everyone <@%s> <@&%s>", w.alice.ID, staff.ID)
	pings := func(allowed any) ds.Pings { return w.say(obj{"content": content, "allowed_mentions": allowed}).Pings() }
	alice, staffOnly := []string{w.alice.ID}, []string{staff.ID}

	quiet := w.say(obj{"content": content, "allowed_mentions": obj{"parse": list{}}})
	w.say(embed(obj{"description": content}))
	assert.True(t, w.sim.Pinged().Nobody())
	w.do("PATCH"+routeOf(quiet), obj{"content": content}).ok()
	assert.False(t, w.sim.Pinged().Nobody(), "an edit does not inherit allowed_mentions")

	assert.Equal(t, ds.Pings{Everyone: true, Users: alice, Roles: staffOnly}, pings(nil))
	assert.Equal(t, ds.Pings{Roles: staffOnly}, pings(obj{"roles": staffOnly}))
	w.deny(w.text.ID, w.sim.BotID(), ds.MentionEveryone)
	assert.Equal(t, ds.Pings{Users: alice}, pings(nil))
	require.NoError(t, w.guild.EditRole(staff.ID, func(r *ds.Role) { r.Mentionable = true }))
	assert.Equal(t, ds.Pings{Users: alice, Roles: staffOnly}, pings(nil))
}

func TestDMs(t *testing.T) {
	w := newWorld(t)
	w.do("POST /users/@me/channels", obj{"recipient_id": "1"}).refused(400, ds.InvalidRecipient)
	dm := as[ds.Channel](w.do("POST /users/@me/channels", obj{"recipient_id": w.alice.ID}))
	write := func() answer { return w.do("POST /channels/"+dm.ID+"/messages", obj{"content": "psst"}) }
	w.alice.CloseDMs()
	write().refused(403, ds.DMsClosed)
	w.alice.OpenDMs()
	write().ok()
	require.NoError(t, w.alice.Leave(w.guild))
	write().refused(403, ds.NoSharedGuild)
	assert.Len(t, w.alice.DMs(), 1)
	assert.ErrorIs(t, errOf(w.owner.Send(dm.ID, "hi")), ds.MissingAccess)
}
