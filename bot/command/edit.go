package command

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/route"
)

// edit opens a resource's form. A modal has five fields, the last of which adds
// files, so taking files off is offered with the reply.
func (h *handlers) edit(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	resource, err := loadAllowed(ctx, r, id, func(may api.ResourceRights) bool { return may.Edit })
	if err != nil {
		return route.Reply{}, err
	}
	prefilled := formOf(resource)
	return h.start(r, draft{
		form: prefilled, files: storedFiles(resource),
		resourceID: id, version: &resource.Version, prefilled: &prefilled,
	})
}

func storedFiles(resource api.ResourceCard) []draftFile {
	return each(resource.Files, func(file api.ResourceCardFilesFile) draftFile {
		return draftFile{Upload: api.Upload{Name: file.Name}, id: file.Id, stored: true}
	})
}

func sendEdit(ctx context.Context, r *route.Request, d draft) (route.Reply, error) {
	changes := d.form.changesFrom(d.prefilled)
	changes.AddFiles, changes.RemoveFileIDs, changes.Version = d.uploads(), d.droppedIDs, d.version
	done, err := api.UpdateResource(ctx, r.Keyed(d.key), d.resourceID, changes)
	if err != nil {
		return route.Reply{}, err
	}
	return edited(r, done.UpdateResource)
}

func removeFiles(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	done, err := api.UpdateResource(ctx, r.API, id, api.UpdateResourceInput{RemoveFileIDs: r.Data.Values})
	if err != nil {
		return route.Reply{}, err
	}
	return edited(r, done.UpdateResource)
}

func edited(r *route.Request, resource api.ResourceCard) (route.Reply, error) {
	text := r.T("edit.done", "Title", label(resource.Title))
	if len(resource.Files) == 0 {
		return say(text)
	}
	return say(lines(text, r.N("edit.files", len(resource.Files))),
		filesMenu(r, route.Path("resource", resource.Id, "files"), storedFiles(resource)))
}
