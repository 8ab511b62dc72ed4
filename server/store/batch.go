package store

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
)

// batchSize bounds the memory of a pass over a whole table.
const batchSize = 5000

// Batched is what every ent query offers for reading a table a batch at a time.
type Batched[Q, N any, P, O ~func(*sql.Selector)] interface {
	Where(...P) Q
	Order(...O) Q
	Limit(int) Q
	Clone() Q
	All(context.Context) ([]N, error)
}

// Each visits every row of a query, in the order of their keys.
func Each[N interface {
	Value(string) (ent.Value, error)
}, P, O ~func(*sql.Selector), Q Batched[Q, N, P, O]](ctx context.Context, query Q, visit func(N) error) error {
	const keyColumn = "batch_key"
	byKey := func(s *sql.Selector) { s.AppendSelectAs(s.C("id"), keyColumn).OrderBy(s.C("id")) }
	for last := ent.Value(0); ; {
		batch, err := query.Clone().Where(sql.FieldGT("id", last)).Order(byKey).Limit(batchSize).All(ctx)
		if err != nil || len(batch) == 0 {
			return err
		}
		if last, err = batch[len(batch)-1].Value(keyColumn); err != nil {
			return err
		}
		for _, row := range batch {
			if err := visit(row); err != nil {
				return err
			}
		}
	}
}
