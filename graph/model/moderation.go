package model

import "ruche/server/sanctions"

type (
	// NextStep is what a ladder would give someone now.
	NextStep = sanctions.NextStep
	// ShownStepInput is a step as a form showed it.
	ShownStepInput = sanctions.Shown
)
