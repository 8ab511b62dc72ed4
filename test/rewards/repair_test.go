package rewards

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/core"
	"ruche/ent/counter"
)

func TestARepairPaysTheBadgeThatAWrongTotalHeldBack(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.share(s.hero, 3)
		require.NoError(t, s.server.Domain.Store.Operator().Counter.Update().
			Where(counter.MeasureEQ(core.Shares), counter.Period("life")).SetTotal(1).Exec(t.Context()))
		s.share(s.hero, 3)

		_, err := s.server.Domain.Verify(t.Context(), false)
		require.NoError(t, err)
		require.Empty(t, s.payments(s.hero)["SimplonStarter"], "a check pays nothing")

		_, err = s.server.Domain.Verify(t.Context(), true)
		require.NoError(t, err)
		assert.Equal(t, []int{150}, s.payments(s.hero)["SimplonStarter"])
		assert.Equal(t, []int{100}, s.payments(s.hero)["SimplonShare"])
	})
}
