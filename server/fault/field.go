package fault

// Field is an input that can be refused: its name in the API, and what a person calls it.
type Field struct {
	Name  string
	Label Text
}

// Named describes a field.
func Named(name, en, fr string) Field { return Field{Name: name, Label: Text{EN: en, FR: fr}} }

// Refuse builds a refusal that names the field, in its details and at the start of its message.
func (f Field) Refuse(code Code, en, fr string, args ...any) *Error {
	return New(code, "%s: "+en, "%s : "+fr, append([]any{f.Label}, args...)...).With("field", f.Name)
}

// Invalid refuses the field's value.
func (f Field) Invalid(en, fr string, args ...any) *Error { return f.Refuse(Invalid, en, fr, args...) }

// Between refuses a number outside its bounds, and names the bound that it passed.
func (f Field) Between(number, lowest, highest int) error {
	if lowest <= number && number <= highest {
		return nil
	}
	return f.Invalid("give a number from %d to %d, not %d.", "donne un nombre de %d à %d, et non %d.", lowest, highest, number).
		With("limit", min(max(number, lowest), highest))
}

// AtMost refuses a list that has too many items.
func (f Field) AtMost(count, limit int) error {
	if count <= limit {
		return nil
	}
	return f.Invalid("there are %d, and the limit is %d.", "il y en a %d, et la limite est de %d.", count, limit).
		With("limit", limit)
}
