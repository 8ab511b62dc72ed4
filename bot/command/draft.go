package command

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const (
	// draftBudget bounds the memory that drafts hold, in bytes.
	draftBudget = 256 << 20
	// draftOverhead is at least the size of a full form. Charging it to every draft bounds their number.
	draftOverhead = 64 << 10
	// draftUploads bounds the uploads of one draft, in bytes. It is above what a post can carry.
	draftUploads = 50 << 20
	// maxCustomID is the longest custom id that Discord takes.
	maxCustomID = 100
)

// draft is a share or an edit on its way to the server. It outlives a refusal, so
// that the member never types or uploads anything twice. Copies share their
// slices: replace those, never change them.
type draft struct {
	id    string
	form  form
	files []draftFile
	// key is the idempotency key of the next try. It changes only with the draft or
	// after a refusal, so neither a lost answer nor a double click shares twice.
	key string
	// refused is the part of the draft that must change before it is worth sending again.
	refused draftPart

	// category is a share's destination as the category option would hold it, if known.
	category string
	// heading titles a share's form with its destination, if known.
	heading string

	// The rest describes an edit. With only resourceID, its draft was lost and made anew.
	resourceID string
	version    *int
	prefilled  *form
	droppedIDs []string
}

// draftPart is what a refusal is about.
type draftPart int

const (
	noPart draftPart = iota
	filesPart
	otherPart
)

// sendable reports whether the server may take the draft as it is. One that was
// lost and made anew doesn't know its resource's files.
func (d draft) sendable() bool {
	return d.refused == noPart && (d.form.link != "" || len(d.files) > 0 || d.resourceID != "" && d.prefilled == nil)
}

// draftFile is an upload or, when stored, a file that the edited resource already has.
type draftFile struct {
	api.Upload
	id     string
	stored bool
}

func (d draft) weight() int {
	weight := draftOverhead
	for _, file := range d.files {
		weight += len(file.Content)
	}
	return weight
}

func (d draft) uploads() (uploads []api.Upload) {
	for _, file := range d.files {
		if !file.stored {
			uploads = append(uploads, file.Upload)
		}
	}
	return uploads
}

// modal names the resource or the category in its custom id, so that a form still
// gets through if the bot has restarted while it was open.
func (d draft) modal(r *route.Request) *discord.Modal {
	hint := r.T("form.files_hint")
	if len(d.files) > 0 {
		hint = r.N("form.files_kept", len(d.files))
	}
	id, title := route.Path("share", d.id, d.category), cmp.Or(d.heading, r.T("share.title"))
	switch {
	case d.resourceID != "":
		id, title = route.Path("resource", d.resourceID, "edit", d.id), r.T("edit.title")
	case len(id) > maxCustomID:
		id = route.Path("share", d.id, "")
	}
	return &discord.Modal{CustomID: id, Title: title, Components: d.form.inputs(r, hint)}
}

func (d draft) button(style discord.Style, action, name string) discord.Component {
	return discord.Button(style, route.Path("draft", d.id, action), name)
}

// start keeps a new draft and opens its form.
func (h *handlers) start(r *route.Request, d draft) (route.Reply, error) {
	d.id = string(r.ID)
	h.drafts.put(ownerOf(r), d.id, d)
	reply := route.Text(r.T("draft.ready"), discord.Row(d.button(discord.ButtonPrimary, "open", r.T("draft.open"))))
	reply.Modal = d.modal(r)
	return reply, nil
}

// onDraft serves the components of a kept draft.
func (h *handlers) onDraft(handle func(context.Context, *route.Request, draft) (route.Reply, error)) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		d, found := h.drafts.get(ownerOf(r), r.Param("draft"))
		if !found {
			return route.Reply{}, route.Refusal(r.T("draft.expired"))
		}
		return handle(ctx, r, d)
	}
}

func openDraft(_ context.Context, r *route.Request, d draft) (route.Reply, error) {
	return route.Reply{Modal: d.modal(r)}, nil
}

func (h *handlers) submitForm(ctx context.Context, r *route.Request) (route.Reply, error) {
	d, found := h.drafts.get(ownerOf(r), r.Param("draft"))
	if !found {
		d = draft{id: r.Param("draft"), category: r.Param("category"), resourceID: r.Param("id")}
	}
	if typed := submittedForm(r); typed != d.form {
		d.form, d.key, d.refused = typed, "", noPart
	}
	var problems []string
	limit := sync.OnceValue(func() int64 { return fileLimit(ctx, r) })
	for _, attachment := range r.Data.Uploads("files") {
		if err := h.attach(ctx, r, &d, attachment, limit()); err != nil {
			problems = append(problems, "⚠️ "+r.Explain(err))
		}
	}
	if problems != nil {
		return h.keep(r, d, fit(problems, "\n", discord.MaxContent/2))
	}
	return h.send(ctx, r, d)
}

// fileLimit is the most that one file may weigh. While the server is away, a
// draft keeps any file that could be posted.
func fileLimit(ctx context.Context, r *route.Request) int64 {
	found, err := api.GetFileLimits(ctx, r.API)
	if err != nil {
		return discord.MaxFileSize
	}
	return min(int64(found.FileLimits.Size), discord.MaxFileSize)
}

// attach downloads an upload at once, since Discord keeps it only for a while.
func (h *handlers) attach(ctx context.Context, r *route.Request, d *draft, attachment discord.Attachment, limit int64) error {
	id, name := string(attachment.ID), label(attachment.Filename)
	if slices.ContainsFunc(d.files, func(file draftFile) bool { return file.id == id }) {
		return nil
	}
	if attachment.Size <= limit && d.weight()+int(attachment.Size) > draftUploads {
		return route.Refusal(r.T("draft.too_heavy", "Name", name))
	}
	file, err := h.discord.Download(ctx, attachment, limit)
	switch {
	case errors.Is(err, discord.ErrFileTooLarge):
		return route.Refusal(r.T("draft.too_large", "Name", name, "Limit", limit>>20))
	case err != nil:
		return route.Refusal(r.T("draft.not_fetched", "Name", name))
	}
	d.files = append(slices.Clip(d.files), draftFile{Upload: api.Upload{Name: file.Name, Content: file.Data}, id: id})
	d.key, d.refused = "", noPart
	return nil
}

func (h *handlers) dropDraftFiles(_ context.Context, r *route.Request, d draft) (route.Reply, error) {
	var kept []draftFile
	for _, file := range d.files {
		switch {
		case !slices.Contains(r.Data.Values, file.id):
			kept = append(kept, file)
		case file.stored:
			d.droppedIDs = append(slices.Clip(d.droppedIDs), file.id)
		}
	}
	d.files, d.key = kept, ""
	if d.refused == filesPart {
		d.refused = noPart
	}
	return h.keep(r, d, r.N("draft.dropped", len(r.Data.Values)))
}
