package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestThePostFollowsEditsAndUploadsFilesOnlyForThem(t *testing.T) {
	l := newLibrary(t)
	draft := l.draft("Tour of Go")
	draft.Files = []api.Upload{{Name: "notes.txt", Content: []byte("notes")}, {Name: "schéma.png", Content: picture(t, 1)}}
	id, post := l.publish(draft)
	require.Len(t, post.Message.Attachments, 2)
	assert.Equal(t, picture(t, 1), post.Message.Attachments[1].Data())
	assert.Contains(t, post.Message.Embeds[0].Image.URL, "schema.png")

	l.edit(id, api.UpdateResourceInput{
		Title: new("Effective Go"), Tags: []string{"Style"},
		RemoveFileIDs: []string{l.resource(id).Files[1].ID}, AddFiles: []api.Upload{{Name: "schéma.png", Content: picture(t, 2)}},
	})
	edited := l.postOf(id)
	assert.Equal(t, post.ID, edited.ID)
	assert.Equal(t, "Effective Go", edited.Name)
	assert.Equal(t, []string{"Style"}, edited.Tags)
	require.Len(t, edited.Message.Attachments, 2)
	assert.Equal(t, picture(t, 2), edited.Message.Attachments[1].Data())

	threadEdits := len(l.sim.Requests("PATCH /channels/" + post.ID))
	must(api.Vote(l.ctx, l.as(l.bob), id, new(api.VoteValueUseful)))(t)
	voted := l.postOf(id)
	assert.Equal(t, "Utile · 1", voted.Message.Buttons()[0].Label)
	assert.Equal(t, edited.Message.Attachments[1].ID, voted.Message.Attachments[1].ID)
	assert.Contains(t, voted.Message.Embeds[0].Image.URL, "schema.png")
	assert.Len(t, l.sim.Requests("PATCH /channels/"+post.ID), threadEdits, "a vote neither renames nor retags")
}

func TestTheLargestResourceFitsInItsPost(t *testing.T) {
	l := newLibrary(t)
	draft := l.draft(strings.Repeat("🐝", 100))
	draft.Description, draft.Tags = strings.Repeat("du `code` et du *x*. ", 190)+"Fin.", nil
	for n := range 10 {
		draft.Tags = append(draft.Tags, strings.Repeat("Très long nom ", 3)+fmt.Sprint(n))
		draft.Files = append(draft.Files, api.Upload{Name: "image.png", Content: picture(t, n+1)})
	}

	_, post := l.publish(draft)

	assert.Len(t, post.Message.Attachments, 10)
	for _, text := range append(draft.Tags, "Fin.") {
		assert.Contains(t, post.Message.Text(), text)
	}
}

func TestAVoteOnAnArchivedPostUpdatesIt(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Old but gold"))

	require.NoError(t, l.owner.Archive(post.ID))
	must(api.Vote(l.ctx, l.as(l.bob), id, new(api.VoteValueUseless)))(t)
	assert.Equal(t, "Inutile · 1", l.postOf(id).Message.Buttons()[1].Label)

	require.NoError(t, l.owner.Archive(post.ID))
	must(must(l.bob.Click(post.Message, "resource/"+id+"/vote/useful"))(t).Reply(l.ctx))(t)
	assert.Equal(t, "Utile · 1", l.postOf(id).Message.Buttons()[0].Label)
}

func TestMentionsInAResourcePingNobody(t *testing.T) {
	l := newLibrary(t)
	l.guild.InviteBot(discordsim.Administrator)
	must(api.UpdateCommunity(l.ctx, l.as(l.owner), api.UpdateCommunityInput{LogChannelID: &l.general}))(t)
	draft := l.draft("@everyone regardez", "@here", "<@"+l.bob.ID+">")
	draft.Description = "<@&" + l.memberRole + "> @everyone"

	id, post := l.publish(draft)
	must(api.MarkObsolete(l.ctx, l.as(l.bob), id))(t)
	l.settle()

	assert.Equal(t, "@everyone regardez", post.Name)
	assert.Zero(t, l.sim.Pinged())
}

func TestAMovedResourceIsPostedAnewAndItsOldPostsPointToIt(t *testing.T) {
	l := newLibrary(t)
	otherCategory, otherForum := l.addCategory(api.CreateCategoryInput{Name: "Outils"})
	draft := l.draft("Git")
	draft.Files = []api.Upload{{Name: "git.png", Content: picture(t, 1)}}
	id, first := l.publish(draft)
	require.NoError(t, l.owner.Archive(first.ID))

	l.edit(id, api.UpdateResourceInput{CategoryID: &otherCategory})
	second := l.postOf(id)
	assert.Equal(t, otherForum, second.ParentID)
	assert.Equal(t, []string{"Go"}, second.Tags)
	assert.Len(t, second.Message.Attachments, 1)

	l.edit(id, api.UpdateResourceInput{CategoryID: &l.category})
	third := l.postOf(id)
	for old, text := range map[string]string{first.ID: "a un nouveau post", second.ID: "a déménagé"} {
		signpost, _ := l.sim.Post(old)
		assert.Equal(t, "Cette ressource "+text+" : <#"+third.ID+">", signpost.Message.Text())
		assert.Empty(t, signpost.Message.Buttons())
		assert.Empty(t, signpost.Message.Attachments)
	}

	must(api.DeleteResource(l.ctx, l.as(l.ada), id, nil))(t)
	l.drainEvents()
	assert.Empty(t, append(l.sim.Posts(l.forum), l.sim.Posts(otherForum)...))
	assert.Equal(t, api.ResourceStatusDeleted, l.resource(id).Status)
}

func TestAuthorsAreToldInTheirLanguageAndStaffInTheLog(t *testing.T) {
	l := newLibrary(t)
	must(api.UpdateCommunity(l.ctx, l.as(l.owner), api.UpdateCommunityInput{LogChannelID: &l.general}))(t)
	id := must(api.ShareResource(l.ctx, l.as(l.ada).Speaking("en"), l.draft("jQuery")))(t).ShareResource.Id
	l.settle()
	l.sim.Inject("POST /channels/"+l.ada.DMChannelID()+"/messages", 1, discordsim.LostReply())

	must(api.MarkObsolete(l.ctx, l.as(l.bob), id))(t)
	assert.Contains(t, l.postOf(id).Message.Content, "Obsolète")
	must(api.DeleteResource(l.ctx, l.as(l.owner), id, new("Hors sujet")))(t)
	l.settle()
	must(api.RestoreResource(l.ctx, l.as(l.owner), id))(t)
	l.postOf(id)

	notices := l.ada.DMs()
	require.Len(t, notices, 3, "one each, although an answer was lost")
	assert.Contains(t, notices[0].Text(), "marked obsolete")
	assert.Contains(t, notices[1].Text(), "Hors sujet")
	assert.Contains(t, notices[1].Text(), "-150")
	assert.Contains(t, notices[2].Text(), "restored")
	assert.True(t, slices.ContainsFunc(l.sim.Messages(l.general), func(entry discordsim.Message) bool {
		return strings.Contains(entry.Text(), "Ressource supprimée") && strings.Contains(entry.Text(), "Hors sujet")
	}))
}

func TestClosedPrivateMessagesAreRecordedAndHoldNothingUp(t *testing.T) {
	l := newLibrary(t)
	id, _ := l.publish(l.draft("Flash"))
	l.ada.CloseDMs()

	must(api.DeleteResource(l.ctx, l.as(l.owner), id, new("Trop vieux")))(t)
	l.settle()

	assert.Empty(t, l.sim.Posts(l.forum))
	require.Len(t, l.actions(), 1)
	assert.Equal(t, "UNDELIVERABLE", l.actions()[0].State)
}

func TestAResourceRestoredBeforeTheBotActsKeepsItsPost(t *testing.T) {
	l := newLibrary(t)
	id, former := l.publish(l.draft("Git"))
	l.stopBot()
	must(api.DeleteResource(l.ctx, l.as(l.owner), id, new("Erreur")))(t)
	must(api.RestoreResource(l.ctx, l.as(l.owner), id))(t)

	l.startBot()

	assert.Equal(t, former.ID, l.postOf(id).ID)
	assert.Len(t, l.sim.Posts(l.forum), 1)
}

func TestTheLogTranslatesFieldsAndValuesButNotMembersText(t *testing.T) {
	l := newLibrary(t)
	must(api.UpdateCommunity(l.ctx, l.as(l.owner), api.UpdateCommunityInput{LogChannelID: &l.general}))(t)
	must(api.DeleteResource(l.ctx, l.as(l.owner), l.share(l.draft("Git")), new("Hors sujet")))(t)
	must(api.UpdateCategory(l.ctx, l.as(l.owner), l.category, api.UpdateCategoryInput{
		Name: new("MEMBER"), WriteRank: new(api.RankModerator), Archived: new(true),
	}))(t)
	l.settle()

	var log []string
	for _, entry := range l.sim.Messages(l.general) {
		log = append(log, strings.Fields(strings.ReplaceAll(entry.Text(), `\`, ""))...)
	}
	for _, line := range []string{"Statut : Retirée", "Rang d’écriture : Modérateur", "Archivée : oui", "Nom : MEMBER"} {
		assert.Contains(t, strings.Join(log, " "), line)
	}
}
