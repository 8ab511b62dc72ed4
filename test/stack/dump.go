package stack

import (
	"fmt"

	"github.com/stretchr/testify/require"

	"ruche/ent/migrate"
)

// Dump returns every row of every table, with bytes as text, so that a test can check that a refusal wrote nothing.
func (s *Stack) Dump() map[string][]string {
	dump := map[string][]string{}
	for _, table := range migrate.Tables {
		dump[table.Name] = s.rows(table.Name)
	}
	return dump
}

func (s *Stack) rows(table string) (all []string) {
	rows, err := s.Domain.Store.DB.QueryContext(s.t.Context(), "SELECT * FROM "+table+" ORDER BY 1, 2")
	require.NoError(s.t, err)
	defer rows.Close()
	columns, err := rows.Columns()
	require.NoError(s.t, err)
	values, targets := make([]any, len(columns)), make([]any, len(columns))
	for i := range values {
		targets[i] = &values[i]
	}
	for rows.Next() {
		require.NoError(s.t, rows.Scan(targets...))
		for i, value := range values {
			if content, isBytes := value.([]byte); isBytes {
				values[i] = string(content)
			}
		}
		all = append(all, fmt.Sprint(values))
	}
	require.NoError(s.t, rows.Err())
	return all
}
