package api

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

func TestALevelThatWasOfferedIsBoughtOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call(`mutation($id: Snowflake!) { adjustXP(discordID: $id, amount: 500000, reason: "Atelier") { id } }`, id(s.author.ID))
		const offered = `mutation($level: Int) { levelUp(level: $level) { level } }`
		assert.Equal(t, map[string]int{"": 1, "CONFLICT": 3}, together(4, func(int) stack.Response { return s.author.Try(offered, vars{"level": 1}) }))
		assert.Equal(t, "CONFLICT", s.author.Code(offered, vars{"level": 3}))
		assert.EqualValues(t, 2, s.author.Call(offered, nil).Get("level").Int(), "with no level, as before")
	})
}
