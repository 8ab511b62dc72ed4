package api

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/channel"
	"ruche/ent/core"
	"ruche/server/store"
)

func TestAPageTakesTheSameStatementsWhateverItsSize(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for i := range 25 {
			s.Share(s.Join("MEMBER"), vars{"tags": []string{fmt.Sprint("tag", i), "go"}})
		}
		const page = `query($first: Int, $search: String) { resources(first: $first, search: $search) { edges { node {
			title viewerVote postURL author { name xp } category { name } tags { name category { name } } files { name }
		} } } }`
		cost := func(arguments vars) int64 {
			least := int64(1 << 30)
			for range 5 { // upkeep may run a statement of its own meanwhile
				before := s.server.Domain.Store.Statements()
				s.reader.Call(page, arguments)
				least = min(least, s.server.Domain.Store.Statements()-before)
			}
			return least
		}
		// Three say who asks, one finds the page, and seven bring its edges. A search also reads the categories, the aliases,
		// and what has changed since the last one.
		for _, first := range []int{1, 25} {
			assert.Equal(t, int64(11), cost(vars{"first": first}))
			assert.Equal(t, int64(14), cost(vars{"first": first, "search": "cours"}))
		}
	})
}

func TestTransactionsThatShareACommitFailAlone(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		db := s.server.Domain.Store
		community, refused := db.DB.Community.Query().OnlyIDX(t.Context()), errors.New("refused")
		var all sync.WaitGroup
		for i := range 80 {
			all.Go(func() {
				err := db.Transact(t.Context(), community, func(ctx context.Context, tx *store.Tx) error {
					tx.DB.Channel.Create().SetCommunityID(community).SetDiscordID(core.Snowflake(i + 1)).SetName(fmt.Sprint(i % 4)).SetKind(channel.KindText).ExecX(ctx)
					switch i % 4 {
					case 1:
						return refused
					case 2:
						panic("a bug")
					case 3:
						_, err := tx.DB.ExecContext(ctx, "SELECT nothing FROM nowhere")
						return err
					}
					return nil
				})
				assert.Equal(t, i%4 == 0, err == nil, "%d: %v", i, err)
			})
		}
		all.Wait()
		kept := db.DB.Channel.Query().Select(channel.FieldName).StringsX(t.Context())
		require.Len(t, kept, 20)
		assert.Subset(t, []string{"0"}, kept)
	})
}

func TestATransactionHoldsSQLitesLockFromItsStart(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	other, err := sql.Open("sqlite", filepath.Join(s.server.Config.Dir, "ruche.db"))
	require.NoError(t, err)
	defer other.Close()
	db := s.server.Domain.Store
	require.NoError(t, db.Transact(t.Context(), db.DB.Community.Query().OnlyIDX(t.Context()), func(ctx context.Context, _ *store.Tx) error {
		_, err := other.ExecContext(ctx, "BEGIN IMMEDIATE")
		assert.ErrorContains(t, err, "SQLITE_BUSY")
		return nil
	}))
}
