// Package sanction holds the columns and predicates of sanctions.
package sanction

import (
	"time"

	"ruche/ent/core"
	"ruche/ent/predicate"
)

// Unended matches the sanctions that have yet to be marked as over. A demotion happens once, and has no end.
func Unended() predicate.Sanction {
	return And(StateIn(StatePending, StateApplied), KindNEQ(core.Demotion))
}

// InForce matches the sanctions in force. One whose time is over isn't, even before it is marked so.
func InForce(now time.Time) predicate.Sanction {
	return And(Unended(), Or(EndsAtIsNil(), EndsAtGT(now)))
}
