package api

import (
	"crypto/sha256"
	"encoding/hex"
	"testing"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/server/backup"
	"ruche/server/store"
	"ruche/test/stack"
)

func TestAnotherAddressOfAPageIsADuplicate(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for first, second := range map[string]string{
			"discord.gg/aB3":                   "https://discord.com/invite/aB3",
			"https://arxiv.org/abs/1706.03762": "https://arxiv.org/pdf/1706.03762",
			"https://cours.example/go":         "https://www.google.com/url?q=https://cours.example/go&sa=D",
		} {
			shared := s.Share(s.author, vars{"link": first})
			refusal := s.reader.Try("ShareResource", s.Draft(vars{"link": second})).Refusal()
			assert.Equal(t, []string{"DUPLICATE_LINK", shared}, []string{refusal.Code, refusal.Details.Get("resourceID").Str})
		}
	})
}

func TestAddressesAndMarkupDontPassTheBlacklist(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.forbid("LINK", "discord.gg/aB3")
		s.forbid("WORD", "escroquerie")
		for _, fields := range []vars{
			{"link": "https://discord.com/invite/aB3"},
			{"link": "https://www.google.com/url?q=discord.com/invite/aB3"},
			{"description": "Une escro[que](https://a.example/)rie"},
		} {
			assert.Equal(t, "BLACKLISTED", s.author.Code("ShareResource", s.Draft(fields)), fields)
		}
	})
}

func TestAnEntryIsUnderstoodOrRefusedWithAdvice(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	add := func(kind, value string) stack.Response {
		return s.moderator.With("Accept-Language", "en").Try("AddBlacklistEntry", vars{"input": vars{"kind": kind, "value": value}})
	}
	for _, kind := range []string{"WORD", "PHRASE", "DOMAIN", "LINK"} {
		entry := add(kind, "||mal.example^").Value()
		assert.Equal(t, "DOMAIN mal.example", entry.Get("kind").Str+" "+entry.Get("value").Str)
		assert.Contains(t, add(kind, "@@||mal.example^").Refusal().Message, "Give only its domain")
	}
	assert.Equal(t, "BLACKLISTED", s.author.Code("ShareResource", s.Draft(vars{"link": "https://www.mal.example/a"})))
	assert.Equal(t, []string{"mal.example"}, column(s.moderator.Call("Blacklist", nil), "value"))
}

// releasedTwins serves the released database, in which its second and third resources, and two entries of its
// blacklist, have two addresses of one page.
func releasedTwins(t *testing.T, database stack.Option) (owner stack.Client, first, second string, draft func(link string) vars) {
	hash := func(text string, size int) string {
		sum := sha256.Sum256([]byte(text))
		return hex.EncodeToString(sum[:size])
	}
	var category string
	server := stack.New(t, database, func(s *stack.Stack) {
		ctx := t.Context()
		loaded, err := backup.Restore(ctx, s.Config, releasedFile(1, "backup.jsonl.gz"))
		require.NoError(t, err)
		s.Config.Clock = clockwork.NewFakeClockAt(loaded.TakenAt)
		unopened, err := store.Open(ctx, s.Config)
		require.NoError(t, err)
		defer func() { require.NoError(t, unopened.Close()) }()
		db := unopened.Operator()
		// Each of these is its own key under the released rules. The older of each pair takes the key of the newer.
		for i, address := range []string{"discord.com/invite/", "discord.gg/"} {
			key := hash(address+"aB3", 16)
			row := db.Resource.UpdateOneID(i + 2).SetLink(address + "aB3").SetLinkKey(key).SetStatus(resource.StatusActive).SaveX(ctx)
			db.ResourceVersion.Update().Where(resourceversion.ResourceID(row.ID)).SetLink(address + "aB3").SetLinkKey(key).ExecX(ctx)
			db.BlacklistEntry.Create().SetCommunityID(row.CommunityID).SetKind("LINK").SetText(address + "mal").SetFoldedText(address + "mal").
				SetFingerprint(hash("https://"+address+"mal", 32)).SetCreatedAt(loaded.TakenAt).ExecX(ctx)
			first, second, category = second, row.NodeID().String(), row.QueryCategory().OnlyX(ctx).NodeID().String()
		}
	})
	community := server.Domain.Store.DB.Community.Query().OnlyX(t.Context())
	owner = server.Client(t).With("Ruche-Community", community.DiscordID.String()).With("Authorization", "Bearer "+server.Token).
		With("Ruche-Actor", community.OwnerDiscordID.String())
	return owner, first, second, func(link string) vars {
		return vars{"input": vars{"categoryID": category, "title": "Un cours", "description": "Bien fait.", "tags": []string{"go"}, "link": link}}
	}
}

func TestResourcesThatAnUpgradeMakesDuplicatesBothStay(t *testing.T) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		owner, first, second, draft := releasedTwins(t, database)
		holder := func() string {
			return owner.Try("ShareResource", draft("https://discordapp.com/invite/aB3")).Refusal().Details.Get("resourceID").Str
		}
		assert.Equal(t, first, holder())

		for _, twin := range []string{second, first} {
			owner.Call("UpdateResource", edit(twin, vars{"title": "Un autre titre"}))
			assert.Equal(t, first, holder())
		}
		for twin, other := range map[string]string{first: second, second: first} {
			owner.Call("DeleteResource", removal(twin))
			assert.Equal(t, other, holder(), "the link is still in the library")
			owner.Call("RestoreResource", id(twin))
			assert.Equal(t, first, holder())
		}

		owner.Call("UpdateResource", edit(first, vars{"link": "https://cours.example/ailleurs"}))
		assert.Equal(t, second, holder())
		assert.Equal(t, "DUPLICATE_LINK", owner.Code("UpdateResource", edit(first, vars{"link": "discord.com/invite/aB3"})))

		owner.Call("DeleteResource", removal(second))
		owner.Call("ShareResource", draft("https://discordapp.com/invite/aB3"))
		assert.Equal(t, "DUPLICATE_LINK", owner.Code("RestoreResource", id(second)), "it has been shared since")
	})
}

func TestEntriesThatAnUpgradeMakesDuplicatesBothStay(t *testing.T) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		owner, _, _, draft := releasedTwins(t, database)
		add := func() string {
			return owner.Call("AddBlacklistEntry", vars{"input": vars{"kind": "LINK", "value": "discordapp.com/invite/mal"}}).Get("id").Str
		}
		twins := column(owner.Call("Blacklist", vars{"search": "discord"}), "id")
		require.Len(t, twins, 2)
		newer, older := twins[0], twins[1]

		assert.Equal(t, older, add())
		owner.Call("RemoveBlacklistEntry", id(older))
		assert.Equal(t, newer, add())
		assert.Equal(t, "BLACKLISTED", owner.Code("ShareResource", draft("discord.com/invite/mal")))
	})
}
