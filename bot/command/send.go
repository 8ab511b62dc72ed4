package command

import (
	"cmp"
	"context"
	"errors"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// send hands a draft to the server, and keeps it unless the server takes it.
func (h *handlers) send(ctx context.Context, r *route.Request, d draft) (route.Reply, error) {
	d.key = cmp.Or(d.key, keyOf(r))
	submit := sendShare
	if d.resourceID != "" {
		submit = sendEdit
	}
	reply, err := submit(ctx, r, d)
	if err == nil {
		h.drafts.forget(ownerOf(r), d.id)
		return reply, nil
	}

	if !errors.Is(err, api.ErrUnreachable) {
		d.key = ""
	}
	d.refused = refusedPart(err)
	if choice, ok := errors.AsType[categoryChoice](err); ok {
		return h.keep(r, d, r.T("share.which_category"), choice.menu(r, d))
	}
	why := "⚠️ " + r.Explain(err)
	if refusal, ok := errors.AsType[*api.Error](err); ok {
		switch {
		case refusal.Code == api.CodeDuplicateLink && refusal.ResourceID != "":
			why = lines(why, pointerTo(ctx, r, refusal.ResourceID))
		case refusal.Code == api.CodeConflict && refusal.Field == "version":
			// Once told, the member may lay their changes over the other edit.
			why, d.version, d.refused = "⚠️ "+r.T("edit.overtaken"), nil, noPart
		}
	}
	return h.keep(r, d, why)
}

// refusedPart tells what to change after a failure: nothing, when it may pass by itself.
func refusedPart(err error) draftPart {
	refusal, _ := errors.AsType[*api.Error](err)
	switch code := api.CodeOf(err); {
	case api.Away(err), code == api.CodeRateLimited, errors.Is(err, context.DeadlineExceeded):
		return noPart
	case code == api.CodeTooLarge, refusal != nil && refusal.Field == "files":
		return filesPart
	}
	return otherPart
}

// pointerTo names the resource that already has a link, if the member may see it.
func pointerTo(ctx context.Context, r *route.Request, id string) string {
	first, err := loadResource(ctx, r, id)
	if err != nil {
		return ""
	}
	return "➡️ " + label(first.Title) + " · " + authorOf(r, first.ResourceSummary) + " · " + votesAndPost(r, first.ResourceSummary)
}

// keep stores a draft, says why it is waiting, and offers ways to go on.
func (h *handlers) keep(r *route.Request, d draft, why string, rows ...discord.Component) (route.Reply, error) {
	d.key = cmp.Or(d.key, route.Path("after", string(r.ID)))
	h.drafts.put(ownerOf(r), d.id, d)
	note := r.T("draft.kept")
	if len(d.files) > 0 {
		note = r.N("draft.kept_with_files", len(d.files))
		rows = append(rows, filesMenu(r, route.Path("draft", d.id, "files"), d.files))
	}
	buttons := []discord.Component{d.button(discord.ButtonPrimary, "open", r.T("draft.correct"))}
	if d.sendable() {
		buttons = append(buttons, d.button(discord.ButtonSecondary, "send", r.T("draft.send")))
	}
	return say(lines(why, note), append(rows, discord.Row(buttons...))...)
}

// filesMenu lets the member pick files to take off.
func filesMenu(r *route.Request, id string, files []draftFile) discord.Component {
	return menu(id, r.T("draft.drop"), len(files), each(files, func(file draftFile) discord.SelectOption {
		return discord.SelectOption{Label: file.Name, Value: file.id}
	}))
}
