package model

import (
	"ruche/ent/core"
	"ruche/server/sanctions"
)

//nolint:revive // bound by their names
type (
	HearingPowers = sanctions.HearingPowers
	MessageEdit   = core.MessageEdit
)
