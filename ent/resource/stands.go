// Package resource holds the columns and predicates of resources.
package resource

import "ruche/ent/predicate"

// Stands matches the resources that are in the library, obsolete or not.
func Stands() predicate.Resource { return StatusIn(StatusActive, StatusObsolete) }
