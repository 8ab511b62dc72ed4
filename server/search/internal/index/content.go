package index

import (
	"hash/fnv"
	"net/url"
	"strconv"
	"strings"

	"ruche/server/linkkey"
	"ruche/server/search/internal/words"
	"ruche/server/text"
)

// Version is that of what Content.Words returns. Raise the first number when that changes: stored words are then worked
// out again at start. Stems, fillers and aliases are no part of it.
const Version = 1*1000 + linkkey.Version

// field is a part of a resource. The earlier, the more a word counts there.
type field uint8

const (
	inTitle field = iota
	inTags
	inSite
	inDescription
	// inNames is the link's path and the names of files.
	inNames
	fields
)

// Content is what a resource is found by.
type Content struct {
	Title, Description, Link string
	Tags, FileNames          []string
}

// Words returns it as it is stored: a line of words for each field, one for the link's page, and one for each tag's name.
func (c Content) Words() string {
	var site, path []string
	var page uint64
	if link, err := linkkey.Parse(c.Link); err == nil {
		if address, err := url.Parse(link.URL); err == nil {
			site, path = words.OfLink(address)
		}
		page = hash(link.Key)
	}
	var lines []string
	for _, line := range [fields][]string{
		inTitle:       words.Folded(c.Title),
		inTags:        words.Folded(strings.Join(c.Tags, " ")),
		inSite:        site,
		inDescription: words.Folded(c.Description),
		inNames:       append(path, words.Folded(strings.Join(c.FileNames, " "))...),
	} {
		lines = append(lines, strings.Join(line, " "))
	}
	lines = append(lines, strconv.FormatUint(page, 36))
	for _, name := range c.Tags {
		lines = append(lines, text.Fold(name))
	}
	return strings.Join(lines, "\n")
}

type storedContent struct {
	fields [fields]string
	tags   []string
	link   uint64
}

// readStored takes what it can't read, such as words that are yet to be worked out, for no content.
func readStored(stored string) storedContent {
	lines := strings.Split(stored, "\n")
	if len(lines) <= int(fields) {
		return storedContent{}
	}
	link, _ := strconv.ParseUint(lines[fields], 36, 64)
	return storedContent{fields: [fields]string(lines), link: link, tags: lines[fields+1:]}
}

func hash(of string) uint64 {
	sum := fnv.New64a()
	sum.Write([]byte(of))
	return sum.Sum64()
}
