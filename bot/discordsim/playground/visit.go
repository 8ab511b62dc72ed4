package playground

import (
	"bytes"
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"ruche/bot/discordsim"
)

// private is how an address names the person's conversation with the bot.
const private = "dm"

// visit is one request, by one person in one channel. The templates read its exported fields and methods.
type visit struct {
	*Playground
	w http.ResponseWriter
	r *http.Request

	Language string
	Person   *discordsim.Person
	Channel  discordsim.Channel
	// View names the dialog that is open, if any.
	View string
	// Problem says why the person's act was refused.
	Problem string
	// elsewhere is set when the channel that was asked for is out of the person's sight.
	elsewhere bool
	// next is what an act adds to the address of the page that follows it.
	next []string
}

// enter goes to a channel, given by ID or name, or else to the first that the person sees.
func (v *visit) enter(wanted string) {
	channel, exists := v.sim.Channel(wanted)
	if !exists {
		channel, _ = v.guild.ChannelNamed(wanted)
	}
	if v.sees(channel) {
		v.Channel = channel
		return
	}
	v.elsewhere = wanted != "" && wanted != private
	if v.Channel = find(v.guild.Channels(), v.sees); wanted == private || v.Channel.ID == "" {
		v.Channel = discordsim.Channel{ID: v.Person.DMChannelID(), Type: discordsim.DMChannel, Name: v.T("private")}
	}
}

func (v *visit) sees(channel discordsim.Channel) bool {
	return channel.GuildID == v.guild.ID && channel.Type != discordsim.CategoryChannel && channel.Type != discordsim.VoiceChannel &&
		v.sim.Permissions(v.Person.ID, channel.ID).Has(discordsim.ViewChannel)
}

// Where is the channel, as an address names it.
func (v *visit) Where() string {
	if v.Channel.Type == discordsim.DMChannel {
		return private
	}
	return v.Channel.ID
}

// Link is an address for the same person and channel, but for the given names and values.
func (v *visit) Link(path string, pairs ...string) string {
	query := url.Values{"as": {v.Person.ID}, "channel": {v.Where()}}
	for pair := range slices.Chunk(pairs, 2) {
		query.Set(pair[0], pair[1])
	}
	return path + "?" + query.Encode()
}

func (v *visit) show(status int) {
	if v.elsewhere {
		v.Problem = v.T("hidden")
	}
	v.render(status, "page.html", v)
}

func (v *visit) render(status int, name string, data any) {
	var page bytes.Buffer
	if err := templates.ExecuteTemplate(&page, name, data); err != nil {
		http.Error(v.w, err.Error(), http.StatusInternalServerError)
		return
	}
	v.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.w.Header().Set("Cache-Control", "no-store")
	v.w.WriteHeader(status)
	_, _ = page.WriteTo(v.w)
}

// GuildName is the guild's name.
func (v *visit) GuildName() string { return v.guild.Name() }

// IsOwner reports whether the person owns the guild.
func (v *visit) IsOwner() bool { return v.Person == v.guild.Owner() }

// IsForum reports whether the channel holds posts rather than messages.
func (v *visit) IsForum() bool { return v.Channel.Type == discordsim.ForumChannel }

// Forum is the forum of the post that is open; its ID is empty elsewhere.
func (v *visit) Forum() (forum discordsim.Channel) {
	if v.Channel.Type == discordsim.PublicThread {
		forum, _ = v.sim.Channel(v.Channel.ParentID)
	}
	return forum
}

// group is the channels under one heading.
type group struct {
	Name     string
	Channels []discordsim.Channel
}

// Groups lists the channels that the person sees. Those under no heading come first.
func (v *visit) Groups() (groups []group) {
	channels := v.guild.Channels()
	for _, heading := range append([]discordsim.Channel{{Type: discordsim.CategoryChannel}}, channels...) {
		under := slices.DeleteFunc(slices.Clone(channels), func(c discordsim.Channel) bool { return c.ParentID != heading.ID || !v.sees(c) })
		if heading.Type == discordsim.CategoryChannel && len(under) > 0 {
			groups = append(groups, group{heading.Name, under})
		}
	}
	return groups
}

// member is a person with what the guild knows of them.
type member struct {
	*discordsim.Person
	Present, Banned bool
	BanReason       string
	// Standing lists their roles, highest first, and what else sets them apart.
	Standing []string
}

// Members lists everyone by name, also those who are no longer in the guild.
func (v *visit) Members() (members []member) {
	roles, owner := v.guild.Roles(), v.guild.Owner()
	for _, person := range v.sim.People() {
		held, present := v.guild.Member(person.ID)
		m := member{Person: person, Present: present}
		m.BanReason, m.Banned = v.guild.Ban(person.ID)
		switch {
		case person == owner:
			m.Standing = []string{v.T("owner")}
		case m.Banned:
			m.Standing = []string{v.T("banned")}
		case !present:
			m.Standing = []string{v.T("absent")}
		case held.TimedOutAt(time.Now()):
			m.Standing = []string{v.T("timed_out")}
		}
		for _, role := range slices.Backward(roles) {
			if slices.Contains(held.Roles, role.ID) {
				m.Standing = append(m.Standing, role.Name)
			}
		}
		members = append(members, m)
	}
	order := collate.New(language.French)
	slices.SortFunc(members, func(a, b member) int { return order.CompareString(a.Name, b.Name) })
	return members
}

// Roles lists the roles that can be given, highest first.
func (v *visit) Roles() []discordsim.Role {
	roles := slices.DeleteFunc(v.guild.Roles(), func(role discordsim.Role) bool { return role.Managed || role.ID == v.guild.ID })
	slices.Reverse(roles)
	return roles
}

// listedPost is a post in its forum's list.
type listedPost struct {
	discordsim.Post
	Author, Summary, Time string
}

// Posts lists the forum's posts, newest first.
func (v *visit) Posts() (posts []listedPost) {
	all := v.sim.Posts(v.Channel.ID)
	slices.SortStableFunc(all, func(a, b discordsim.Post) int { return a.Thread.CreateTimestamp.Compare(b.Thread.CreateTimestamp) })
	for _, post := range slices.Backward(all) {
		first := find(post.Message.Embeds, func(discordsim.Embed) bool { return true })
		posts = append(posts, listedPost{
			Post: post, Author: cmp.Or(first.Author.Name, post.Message.Author.Username), Time: v.when(post.Thread.CreateTimestamp),
			Summary: escaped.ReplaceAllString(strings.TrimSpace(cmp.Or(first.Description, post.Message.Content)), "$1"),
		})
	}
	return posts
}
