package render

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"ruche/bot/api"
	"ruche/bot/discord"
)

var (
	accents      = regexp.MustCompile(`\p{Mn}`)
	unsafeInName = regexp.MustCompile(`[^A-Za-z0-9._-]+`)
)

// FileNames returns the names under which to upload a resource's files. They
// are distinct and plain ASCII, because Discord rewrites any other name and an
// embed finds its image by name.
func FileNames(resource api.PostedResource) []string {
	const maxStem = 80
	names := make([]string, 0, len(resource.Files))
	for _, file := range resource.Files {
		safe := unsafeInName.ReplaceAllString(accents.ReplaceAllString(norm.NFD.String(file.Name), ""), "_")
		extension := path.Ext(safe)
		stem, _ := discord.Cut(strings.Trim(strings.TrimSuffix(safe, extension), "._"), maxStem)
		stem, extension = cmp.Or(stem, "file"), cmp.Or(imageExtension(file), extension)
		name := stem + extension
		for n := 2; slices.Contains(names, name); n++ {
			name = fmt.Sprintf("%s-%d%s", stem, n, extension)
		}
		names = append(names, name)
	}
	return names
}

// imageExtension returns the extension under which an embed can show the file,
// or "" if it cannot.
func imageExtension(file api.PostFile) string {
	return map[string]string{"image/png": ".png", "image/jpeg": ".jpg", "image/gif": ".gif", "image/webp": ".webp"}[file.ContentType]
}

func firstImage(resource api.PostedResource) discord.EmbedImage {
	for i, name := range FileNames(resource) {
		if imageExtension(resource.Files[i]) != "" {
			return discord.EmbedImage{URL: "attachment://" + name}
		}
	}
	return discord.EmbedImage{}
}
