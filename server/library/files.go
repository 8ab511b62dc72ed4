package library

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"net/http"
	"strings"

	"ruche/ent"
	"ruche/ent/blob"
	"ruche/ent/core"
	"ruche/ent/file"
	"ruche/server/fault"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	mebibyte        = 1 << 20
	longestFileName = 255
)

// Upload is a file that a member sends.
type Upload struct {
	Name string
	Data []byte
}

// MarshalJSON stands the content's hash in for the content, so that fingerprinting a request copies no file.
func (u Upload) MarshalJSON() ([]byte, error) {
	sum := sha256.Sum256(u.Data)
	return json.Marshal([]any{u.Name, sum[:]})
}

// FileLimits is what the files of one resource may weigh. Sizes are in bytes.
type FileLimits struct{ Count, Size, TotalSize int }

// FileLimits returns the community's to those who may read some of its library.
func (s *Service) FileLimits(ctx context.Context) (*FileLimits, error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	value := func(key settings.Key) int { return settings.Find(viewer.Community, key).Value }
	return &FileLimits{Count: value(settings.FilesPerResource), Size: value(settings.FileMiB) * mebibyte, TotalSize: value(settings.TotalFilesMiB) * mebibyte}, nil
}

// checkFiles tidies the names of the uploads, and checks them beside the files that stay.
func checkFiles(tx *store.Tx, kept []*ent.File, uploads []*Upload) (err error) {
	if len(uploads) == 0 {
		return nil
	}
	if err := filesField().AtMost(len(kept)+len(uploads), tx.Setting(settings.FilesPerResource)); err != nil {
		return err
	}
	total := 0
	for _, stored := range kept {
		total += stored.Size
	}
	for _, upload := range uploads {
		base := upload.Name[strings.LastIndexAny(upload.Name, `/\`)+1:]
		if upload.Name, err = text.Line(fault.Named("files", "File name", "Nom de fichier"), base, longestFileName); err != nil {
			return err
		}
		if len(upload.Data) == 0 {
			return filesField().Invalid("“%s” is empty; attach it again.", "« %s » est vide ; joins-le à nouveau.", upload.Name)
		}
		if limit := tx.Setting(settings.FileMiB); len(upload.Data) > limit*mebibyte {
			return filesField().Refuse(fault.TooLarge,
				"“%s” is over %d MiB. Share a link to it instead.", "« %s » dépasse %d Mio. Partage plutôt un lien vers ce fichier.",
				upload.Name, limit).With("limit", limit*mebibyte)
		}
		total += len(upload.Data)
	}
	if limit := tx.Setting(settings.TotalFilesMiB); total > limit*mebibyte {
		return filesField().Refuse(fault.TooLarge,
			"together they are over %d MiB. Leave one out.", "ensemble, ils dépassent %d Mio. Retire un fichier.", limit).With("limit", limit*mebibyte)
	}
	return nil
}

// setFiles takes off the files that aren't kept, and stores the uploads.
func setFiles(ctx context.Context, tx *store.Tx, on *ent.Resource, kept []*ent.File, uploads []*Upload) error {
	if err := tx.DB.File.Update().Where(file.ResourceID(on.ID), file.IDNotIn(fileKeys(kept)...)).SetAttached(false).Exec(ctx); err != nil {
		return err
	}
	for _, upload := range uploads {
		blobID, err := storeBlob(ctx, tx, upload.Data)
		if err != nil {
			return err
		}
		err = tx.DB.File.Create().SetResourceID(on.ID).SetBlobID(blobID).SetName(upload.Name).
			SetContentType(http.DetectContentType(upload.Data)).SetSize(len(upload.Data)).Exec(ctx)
		if err != nil {
			return err
		}
	}
	return nil
}

func storeBlob(ctx context.Context, tx *store.Tx, data []byte) (int, error) {
	sum := sha256.Sum256(data)
	id, err := tx.DB.Blob.Query().Where(blob.CommunityID(tx.Community.ID), blob.Sha256(sum[:])).OnlyID(ctx)
	if !ent.IsNotFound(err) {
		return id, err
	}
	created, err := tx.DB.Blob.Create().SetCommunityID(tx.Community.ID).SetSha256(sum[:]).SetData(data).Save(ctx)
	if err != nil {
		return 0, err
	}
	return created.ID, nil
}

func fileKeys(files []*ent.File) []int {
	keys := make([]int, len(files))
	for i, stored := range files {
		keys[i] = stored.ID
	}
	return keys
}

// Download returns a file and its content to those who may read its resource. A file of an earlier version is for
// the author and staff.
func (s *Service) Download(ctx context.Context, id core.ID) (*ent.File, []byte, error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, nil, err
	}
	found, err := ent.Maybe(s.store.DB.File.Query().
		Where(file.ID(id.Of(ent.TypeFile)), file.HasResourceWith(readableResource(viewer))).WithResource().WithBlob().Only(ctx))
	if err != nil {
		return nil, nil, err
	}
	if found == nil || !found.Attached && mustOwn(viewer, found.Edges.Resource) != nil {
		return nil, nil, fault.New(fault.NotFound, "This file isn’t in the library.", "Ce fichier n’est pas dans la bibliothèque.")
	}
	return found, found.Edges.Blob.Data, nil
}
