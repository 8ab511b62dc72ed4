package library

import (
	"context"
	"slices"

	"ruche/ent"
	"ruche/server/blacklist"
	"ruche/server/history"
	"ruche/server/linkkey"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/text"
)

const longestTag = 50

// content is one version of a resource: what a share or an edit proposes, and what the same rules check.
type content struct {
	category    *ent.Category
	title       string
	description string
	tags        []string
	link        *string
	linkKey     *string
	// files are those already stored; uploads join them when the version is saved.
	files   []*ent.File
	uploads []*Upload
}

// contentOf returns the present version of a resource that was loaded with its edges.
func contentOf(r *ent.Resource) *content {
	c := &content{category: r.Edges.Category, title: r.Title, description: r.Description, link: r.Link, linkKey: r.LinkKey, files: r.Edges.Files}
	for _, tagging := range r.Edges.Taggings {
		c.tags = append(c.tags, tagging.Edges.Tag.Name)
	}
	return c
}

// admit tidies the content and applies every rule to it. The resource is nil for a share.
func (s *Service) admit(ctx context.Context, tx *store.Tx, c *content, edited *ent.Resource) (err error) {
	if c.title, err = text.Line(titleField(), c.title, tx.Setting(settings.TitleLength)); err != nil {
		return err
	}
	if c.description, err = text.Required(descriptionField(), c.description, tx.Setting(settings.DescriptionLength)); err != nil {
		return err
	}
	if c.tags, err = checkTags(c.tags, tx.Setting(settings.TagsPerResource)); err != nil {
		return err
	}
	if c.link, c.linkKey, err = checkLink(c.link); err != nil {
		return err
	}
	if err := checkFiles(tx, c.files, c.uploads); err != nil {
		return err
	}
	if c.link == nil && len(c.fileNames()) == 0 {
		return linkField().Invalid("give a link, or attach at least one file.", "donne un lien, ou joins au moins un fichier.").With("limit", 1)
	}
	if err := s.blacklist.Check(ctx, tx, c.parts()); err != nil {
		return err
	}
	return mustBeFreeLink(ctx, tx, c.linkKey, edited)
}

// checkTags drops blank and repeated names.
func checkTags(typed []string, limit int) ([]string, error) {
	var names []string
	seen := map[string]bool{"": true}
	for _, name := range splitHashtags(typed) {
		if folded := text.Fold(name); !seen[folded] {
			seen[folded] = true
			tidy, err := text.Line(tagsField(), name, longestTag)
			if err != nil {
				return nil, err
			}
			names = append(names, tidy)
		}
	}
	if len(names) == 0 {
		return nil, tagsField().Invalid("give from 1 to %d.", "il en faut de 1 à %d.", limit).With("limit", limit)
	}
	return names, tagsField().AtMost(len(names), limit)
}

func (c *content) fileNames() []string {
	names := []string{}
	for _, file := range c.files {
		names = append(names, file.Name)
	}
	for _, upload := range c.uploads {
		names = append(names, upload.Name)
	}
	return names
}

func (c *content) parts() []blacklist.Part {
	parts := []blacklist.Part{{Field: titleField(), Text: c.title}, {Field: descriptionField(), Text: c.description}}
	for _, tag := range c.tags {
		parts = append(parts, blacklist.Part{Field: tagsField(), Text: tag})
	}
	if c.link != nil {
		// What a browser would open counts too: it may not look like what was typed.
		opened, _ := linkkey.Parse(*c.link)
		parts = append(parts, blacklist.Part{Field: linkField(), Text: *c.link}, blacklist.Part{Field: linkField(), Text: opened.URL})
	}
	for _, name := range c.fileNames() {
		parts = append(parts, blacklist.Part{Field: filesField(), Text: name})
	}
	return parts
}

func (c *content) values() history.Values {
	return history.Values{
		"category": c.category.Name, "title": c.title, "description": c.description, "tags": c.tags, "link": c.link, "files": c.fileNames(),
	}
}

// equal reports whether saving the other content in place of this one would change nothing.
func (c *content) equal(other *content) bool {
	sameTag := func(a, b string) bool { return text.Fold(a) == text.Fold(b) }
	sameLink := c.link == nil && other.link == nil || c.link != nil && other.link != nil && *c.link == *other.link
	return c.category.ID == other.category.ID && c.title == other.title && c.description == other.description && sameLink &&
		slices.EqualFunc(c.tags, other.tags, sameTag) && len(c.files) == len(other.files) && len(other.uploads) == 0
}

// saveVersion stores all of a version but the resource's own row, and returns the resource with its edges.
func (s *Service) saveVersion(ctx context.Context, tx *store.Tx, row *ent.Resource, c *content) (*ent.Resource, error) {
	if err := setTags(ctx, tx, row, c.tags); err != nil {
		return nil, err
	}
	if err := setFiles(ctx, tx, row, c.files, c.uploads); err != nil {
		return nil, err
	}
	saved, err := s.index(ctx, tx, row.ID)
	if err != nil {
		return nil, err
	}
	stored := contentOf(saved)
	return saved, tx.DB.ResourceVersion.Create().SetResourceID(saved.ID).SetNumber(saved.Version).SetNillableEditorID(tx.Viewer.MemberID()).
		SetTitle(stored.title).SetDescription(stored.description).SetCategoryName(stored.category.Name).
		SetTagNames(stored.tags).SetFileKeys(fileKeys(stored.files)).
		SetNillableLink(stored.link).SetNillableLinkKey(c.linkKey).SetLinkKeyVersion(linkkey.Version).SetCreatedAt(tx.Now).Exec(ctx)
}
