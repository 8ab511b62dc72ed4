package page

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// Cursor is the position of a row in one order.
type Cursor struct {
	Order    string
	Rank, ID int64
}

const cursorFormat = "%s %d %d"

// MarshalGQL writes the opaque form.
func (c Cursor) MarshalGQL(w io.Writer) {
	plain := fmt.Appendf(nil, cursorFormat, c.Order, c.Rank, c.ID)
	_, _ = io.WriteString(w, strconv.Quote(base64.RawURLEncoding.EncodeToString(plain)))
}

// UnmarshalGQL reads what MarshalGQL wrote.
func (c *Cursor) UnmarshalGQL(input any) error {
	text, _ := input.(string)
	plain, err := base64.RawURLEncoding.DecodeString(text)
	if err == nil {
		_, err = fmt.Sscanf(string(plain), cursorFormat, &c.Order, &c.Rank, &c.ID)
	}
	if err != nil {
		return errors.New("this is not a cursor; pass the endCursor of the previous page")
	}
	return nil
}
