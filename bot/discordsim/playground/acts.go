package playground

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"strings"
	"time"

	"ruche/bot/discordsim"
)

// patience is how long a page waits for a deferred reply. A later one appears by itself.
const patience = 3 * time.Second

// perform carries out a form and goes on to the next page, or shows the same form again with what was refused.
func (v *visit) perform(act func(*visit) error) {
	err := v.r.ParseMultipartForm(largestForm)
	switch {
	case v.elsewhere:
		v.show(http.StatusForbidden)
		return
	case err == nil || errors.Is(err, http.ErrNotMultipart):
		v.Person.SetLocale(v.T("locale"))
		err = act(v)
	}
	if err == nil {
		http.Redirect(v.w, v.r, v.Link("/", v.next...), http.StatusSeeOther)
		return
	}
	// The simulator's errors start by saying who acted where, which the page already shows.
	v.Problem = v.T("refused") + cmp.Or(errors.Unwrap(err), err).Error()
	if errors.Is(err, discordsim.ErrNoReply) {
		v.Problem = v.T("no_reply")
	}
	v.show(http.StatusUnprocessableEntity)
}

// await waits for the bot's answer, and opens it if it is a modal.
func (v *visit) await(i *discordsim.Interaction, err error) error {
	if err != nil {
		return err
	}
	response, err := i.Response(v.r.Context())
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(v.r.Context(), patience)
	defer cancel()
	if response != discordsim.ModalResponse {
		_, _ = i.Reply(ctx)
		return nil
	}
	modal, err := i.Modal(ctx)
	v.modals.Store(v.Person.ID, modal)
	v.next = []string{"view", "modal"}
	return err
}

// Draft is the message that was just refused, if any.
func (v *visit) Draft() string { return v.r.PostForm.Get("draft") }

// send writes a message, unless the text names a command: that is run, or its options are asked for.
func (v *visit) send() error {
	name, isCommand := strings.CutPrefix(strings.TrimSpace(v.Draft()), "/")
	if !isCommand {
		files, err := v.uploads("files")
		if err == nil {
			_, err = v.Person.Send(v.Channel.ID, v.withMentions(v.Draft(), true), files...)
		}
		return err
	}
	switch c := v.command(name); {
	case c.Line == "":
		v.next = []string{"view", "commands"}
	case len(c.options) > 0:
		v.next = []string{"view", "command", "command", c.Line}
	default:
		return v.await(v.Person.Run(v.Channel.ID, c.Line, nil))
	}
	return nil
}

// post opens a thread. The page stays in the forum, since the bot may replace the thread with its own.
func (v *visit) post() error {
	files, err := v.uploads("files")
	if err == nil {
		_, err = v.Person.Post(v.Channel.ID, discordsim.Draft{
			Title: v.text("title"), Content: v.withMentions(v.text("content"), true), Tags: v.picks("tags"), Files: files,
		})
	}
	return err
}

func (v *visit) submit() (err error) {
	modal := v.modal()
	if modal == nil || modal.CustomID != v.r.URL.Query().Get("modal") {
		v.View = ""
		return errors.New(v.T("closed_form"))
	}
	values := discordsim.Values{}
	for _, input := range modal.Fields() {
		switch name := input.CustomID; input.Type {
		case discordsim.TextInput:
			values[name] = v.text(name)
		case discordsim.Checkbox:
			values[name] = v.text(name) != ""
		case discordsim.FileUpload:
			if values[name], err = v.uploads(name); err != nil {
				return err
			}
		default:
			values[name] = v.picks(name)
		}
	}
	sent, err := modal.Submit(values)
	if err == nil {
		v.modals.CompareAndDelete(v.Person.ID, modal)
	}
	return v.await(sent, err)
}

// useMessage does what the pressed button of a message says.
func (v *visit) useMessage() error {
	m, form := v.target(), v.r.PostForm
	switch {
	case m.ID == "":
		return discordsim.UnknownMessage
	case form.Has("button"):
		return v.await(v.Person.Click(m, form.Get("button")))
	case form.Has("select"):
		return v.await(v.Person.Pick(m, form.Get("select"), v.picks("picks")...))
	case form.Has("command"):
		return v.await(v.Person.RunOnMessage(m, form.Get("command")))
	case form.Has("dismiss"):
		return v.Person.Dismiss(m)
	case form.Has("delete"):
		return v.Person.DeleteMessage(m)
	}
	return discordsim.InvalidFormBody
}

func (v *visit) changeRole() error {
	role := find(v.Roles(), func(role discordsim.Role) bool { return role.ID == v.text("role") })
	v.next = []string{"view", "members"}
	switch {
	case !v.IsOwner():
		return discordsim.MissingPermissions
	case role.ID == "":
		return discordsim.UnknownRole
	case v.r.PostForm.Has("take"):
		return v.guild.TakeRole(v.text("member"), role.ID)
	}
	return v.guild.GiveRole(v.text("member"), role.ID)
}
