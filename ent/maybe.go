package ent

// Maybe turns "not found" into a nil entity, for a query that may rightly match nothing.
func Maybe[T any](entity *T, err error) (*T, error) {
	return entity, MaskNotFound(err)
}
