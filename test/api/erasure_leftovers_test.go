package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAVerdictPaysNoErasedReporterAndDropsTheirComment(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.reader.Call("ReportResource", edit("", vars{"resourceID": shared, "categoryID": s.reason("spam"), "comment": "Mon voisin"}))
		s.erase(s.reader, false)
		require.Equal(t, []string{"reports"}, s.tablesHolding("Mon voisin"), "staff need it to decide")
		before := s.server.Dump()

		s.moderator.Call("DecideCase", verdict(s.openCase(shared).Get("id").Str, "UPHELD", nil))

		assert.Empty(t, s.tablesHolding("Mon voisin"))
		assert.Equal(t, before["ledger_entries"], s.server.Dump()["ledger_entries"])
		s.assertTotalsHold()
	})
}
