package privacy

import (
	"archive/zip"
	"cmp"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/community"
)

//go:embed readme.txt
var readme []byte

// Archive is all that a community holds about one member.
type Archive struct {
	db    *ent.Client
	made  time.Time
	data  []byte
	files []*ent.File
}

// Archive gathers the viewer's own, even when they are sanctioned or absent.
func (s *Service) Archive(ctx context.Context) (*Archive, error) {
	viewer := auth.From(ctx)
	if err := auth.Pleading(viewer, s.store.Now()); err != nil {
		return nil, err
	}
	return s.gather(ctx, viewer.Community, viewer.Member)
}

// ArchiveOf is Archive for the operator. It checks no viewer.
func (s *Service) ArchiveOf(ctx context.Context, in *ent.Community, userID core.Snowflake) (*Archive, error) {
	who, err := community.Lookup(ctx, s.store.DB, in, userID)
	if who == nil || who.Anonymous {
		return nil, cmp.Or(err, errUnknown())
	}
	return s.gather(ctx, in, who)
}

func (s *Service) gather(ctx context.Context, in *ent.Community, who *ent.Member) (*Archive, error) {
	g := &gatherer{db: s.store.DB, in: in, who: who, locale: *cmp.Or(who.Locale, &in.Locale)}
	g.sections = record{"format": 1, "madeAt": s.store.Now(), "community": record{"name": in.Name, "discordID": in.DiscordID}}
	for _, part := range []func(context.Context){g.account, g.library, g.rewards, g.moderation, g.village, g.history} {
		if part(ctx); g.err != nil {
			return nil, g.err
		}
	}
	data, err := json.MarshalIndent(g.sections, "", "  ")
	return &Archive{db: s.store.DB, made: s.store.Now(), data: data, files: g.files}, err
}

// Write writes it as a ZIP file, with one of its files in memory at a time.
func (a *Archive) Write(ctx context.Context, w io.Writer, withFiles bool) error {
	archive := zip.NewWriter(w)
	add := func(name string, content []byte) error {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: a.made})
		if err == nil {
			_, err = entry.Write(content)
		}
		return err
	}
	err := cmp.Or(add("README.txt", readme), add("data.json", a.data))
	for i := 0; withFiles && i < len(a.files) && err == nil; i++ {
		var content *ent.Blob
		if content, err = a.db.Blob.Get(ctx, a.files[i].BlobID); err == nil {
			err = add(pathOf(a.files[i]), content.Data)
		}
	}
	if err != nil {
		return err
	}
	return archive.Close()
}

var unsafeInPath = regexp.MustCompile(`[<>:"/\\|?*\x00-\x1f]|[. ]$`)

// pathOf names a file in the archive, in a way that every system can unpack.
func pathOf(file *ent.File) string {
	const longestName = 50 // four bytes each, at worst; the end holds the extension
	name := []rune(file.Name)
	return fmt.Sprintf("files/%d-%s", file.ID, unsafeInPath.ReplaceAllString(string(name[max(0, len(name)-longestName):]), "_"))
}
