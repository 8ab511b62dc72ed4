package command

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discord"
)

// The simulator has neither forwards nor polls: these follow Discord's OpenAPI description.
func TestEvidenceHoldsWhatAMessageForwardsOrAsks(t *testing.T) {
	var forward, poll discord.Message
	require.NoError(t, json.Unmarshal([]byte(`{"content": "", "message_snapshots": [{"message": {
		"content": "Cartes volées", "edited_timestamp": null, "embeds": [{"title": "Boutique"}], "attachments": [{"filename": "cartes.png"}]
	}}]}`), &forward))
	require.NoError(t, json.Unmarshal([]byte(`{"content": "", "poll": {"question": {"text": "Qui est nul ?"},
		"answers": [{"answer_id": 1, "poll_media": {"text": "Ada"}}, {"answer_id": 2, "poll_media": {"text": "Bob"}}]}}`), &poll))

	assert.Equal(t, "Cartes volées\nBoutique", wholeText(forward))
	assert.Equal(t, []string{"cartes.png"}, allFileNames(forward))
	assert.Equal(t, "Qui est nul ?\nAda\nBob", wholeText(poll))
}
