// Package audit runs the npm package graphql-http's audit of the GraphQL over HTTP specification.
package audit

import (
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestEveryMustAndShouldPasses(t *testing.T) {
	if _, err := os.Stat("node_modules/graphql-http"); err != nil {
		stack.Need(t, errors.New("the audit needs Node: run npm ci in test/audit"))
	}
	audit := exec.CommandContext(t.Context(), "node", "audit.js", stack.New(t).URL+"/graphql")
	audit.Stderr = t.Output()
	output, err := audit.Output()
	require.NoError(t, err)
	var results []struct{ Name, Status, Reason string }
	require.NoError(t, json.Unmarshal(output, &results))

	required := 0
	for _, result := range results {
		if !strings.HasPrefix(result.Name, "MAY") {
			required++
			assert.Equal(t, "ok", result.Status, "%s: %s", result.Name, result.Reason)
		} else if result.Status != "ok" {
			t.Logf("%s: %s", result.Name, result.Reason)
		}
	}
	t.Logf("%d of the %d audits are a MUST or a SHOULD", required, len(results))
	assert.GreaterOrEqual(t, required, 30)
}
