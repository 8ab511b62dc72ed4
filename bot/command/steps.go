package command

// sanctionForm is what a form that can give a sanction showed, and what was typed in it.
type sanctionForm struct {
	reason string
}
