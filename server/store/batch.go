package store

import (
	"context"
	"strconv"
	"strings"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
)

// batchSize bounds the memory of a pass over a whole table.
const batchSize = 5000

// Row is what every ent entity offers.
type Row interface {
	Value(name string) (ent.Value, error)
}

// Clause is a predicate or an order of any ent entity.
type Clause interface{ ~func(*sql.Selector) }

// Batched is what every ent query offers for reading a table a batch at a time.
type Batched[Q, N any, P, O Clause] interface {
	Where(...P) Q
	Order(...O) Q
	Limit(int) Q
	Clone() Q
	All(context.Context) ([]N, error)
}

// Each visits every row of a query, in the order of their keys.
func Each[N Row, P, O Clause, Q Batched[Q, N, P, O]](ctx context.Context, query Q, visit func(N) error) error {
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

// RowsAStatement keeps an INSERT within what both databases take.
const RowsAStatement = 500

// Values writes the placeholders of a VALUES clause.
func Values(rows [][]any) (clause string, args []any) {
	tuples := make([]string, len(rows))
	for i, row := range rows {
		places := make([]string, len(row))
		for j, value := range row {
			args = append(args, value)
			places[j] = "$" + strconv.Itoa(len(args))
		}
		tuples[i] = "(" + strings.Join(places, ", ") + ")"
	}
	return strings.Join(tuples, ", "), args
}

// Deleted keeps the error of a deletion, whose count doesn't matter.
func Deleted(_ int, err error) error { return err }
