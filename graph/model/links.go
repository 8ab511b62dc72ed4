package model

import "ruche/server/control"

// CommandAudience is who can use the commands that aren't for everyone.
type CommandAudience = control.Audience
