package page

import (
	"fmt"

	"entgo.io/ent/dialect/sql"
)

// Order sorts rows by an integer, highest first, and then newest first.
type Order struct {
	// Name is one word. It keeps the cursor of one order from being used in another.
	Name string
	// Rank writes the integer as SQL. When nil, rows are only sorted newest first.
	Rank func(*sql.Selector, *sql.Builder)
}

// Newest puts the latest row first.
func Newest() Order { return Order{Name: "newest"} }

// Highest sorts by an integer column.
func Highest(column string) Order {
	return Order{Name: column, Rank: func(s *sql.Selector, b *sql.Builder) { b.Ident(s.C(column)) }}
}

// The names under which the query returns the two parts of a cursor.
const (
	rankColumn = "cursor_rank"
	idColumn   = "cursor_id"
)

func (o Order) sort(s *sql.Selector) {
	s.AppendSelectAs(s.C("id"), idColumn)
	if o.Rank != nil {
		s.AppendSelectExprAs(sql.ExprFunc(func(b *sql.Builder) { o.Rank(s, b) }), rankColumn)
		s.OrderBy(sql.Desc(rankColumn))
	}
	s.OrderBy(sql.Desc(s.C("id")))
}

func (o Order) after(cursor Cursor) func(*sql.Selector) {
	return func(s *sql.Selector) {
		if o.Rank == nil {
			s.Where(sql.LT(s.C("id"), cursor.ID))
			return
		}
		s.Where(sql.P(func(b *sql.Builder) {
			b.WriteString("(")
			o.Rank(s, b)
			// Both numbers are integers, and PostgreSQL would refuse a parameter wider than the expression.
			b.Comma().Ident(s.C("id")).WriteString(fmt.Sprintf(") < (%d, %d)", cursor.Rank, cursor.ID))
		}))
	}
}

func (o Order) cursor(row Row) (cursor Cursor, err error) {
	cursor.Order = o.Name
	if cursor.ID, err = integer(row, idColumn); err != nil || o.Rank == nil {
		return cursor, err
	}
	cursor.Rank, err = integer(row, rankColumn)
	return cursor, err
}

func integer(row Row, column string) (int64, error) {
	selected, err := row.Value(column)
	number, ok := selected.(int64)
	if err == nil && !ok {
		err = fmt.Errorf("%s is a %T", column, selected)
	}
	return number, err
}
