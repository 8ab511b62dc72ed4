package demo

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/csv"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math/rand/v2"
	"regexp"
	"strings"
	"time"

	"ruche/bot/api"
	"ruche/server/text"
)

// keptForLater is how many of the last resources of the file are left for the live activity.
const keptForLater = 24

// referenceSite lets a search find resources by the name of their site alone.
const referenceSite = "developer.mozilla.example"

//go:embed resources.csv
var resourcesFile string

// resource is something to share. Its tags are separated by commas.
type resource struct{ category, title, tags, description string }

func readResources() (resources []resource, err error) {
	reader := csv.NewReader(strings.NewReader(resourcesFile))
	reader.Comma, reader.FieldsPerRecord = '|', 4
	rows, err := reader.ReadAll()
	for _, row := range rows {
		resources = append(resources, resource{row[0], row[1], row[2], row[3]})
	}
	return resources, err
}

var (
	sites      = []string{"cours.example.org", "blog.example.com", "carnet-de-dev.example", "atelier.example.net", "tutos.example"}
	notInASlug = regexp.MustCompile(`[^a-z0-9]+`)
	// illustrated matches the titles of the resources that come with a chart.
	illustrated = regexp.MustCompile(`graphique|index|Alléger|images légères|statistiques|complexité|Surveiller`)
	// reference matches the titles of the resources that are on referenceSite.
	reference = regexp.MustCompile(`HTML sémantique|localStorage`)
)

func (r resource) hash() uint32 { return crc32.ChecksumIEEE([]byte(r.title)) }

// link is on a domain that is reserved for examples.
func (r resource) link() string {
	slug := strings.Trim(notInASlug.ReplaceAllString(text.Fold(r.title), "-"), "-")
	site := sites[r.hash()%uint32(len(sites))]
	if reference.MatchString(r.title) {
		site = referenceSite
	}
	return "https://" + site + "/" + slug
}

// chart draws a bar chart of its own for the resource.
func (r resource) chart() []byte {
	const bars, width, height, margin = 8, 480, 270, 24
	palette := color.Palette{color.RGBA{0xFF, 0xF8, 0xE7, 0xFF}, color.RGBA{0xF2, 0xB1, 0x34, 0xFF}, color.RGBA{0x4A, 0x3B, 0x22, 0xFF}}
	picture := image.NewPaletted(image.Rect(0, 0, width, height), palette)
	paint := func(area image.Rectangle, ink int) {
		draw.Draw(picture, area, image.NewUniform(palette[ink]), image.Point{}, draw.Src)
	}
	random := rand.New(rand.NewPCG(uint64(r.hash()), 0))
	for bar := range bars {
		left := margin + 8 + bar*(width-2*margin)/bars
		paint(image.Rect(left, margin+bar*18+random.IntN(70), left+38, height-margin), 1)
	}
	paint(image.Rect(margin, height-margin, width-margin, height-margin+2), 2)
	var encoded bytes.Buffer
	_ = png.Encode(&encoded, picture) // a buffer takes every write
	return encoded.Bytes()
}

func (s *School) tryToShare(ctx context.Context, author string, r resource) (id string, err error) {
	input := api.ShareResourceInput{
		CategoryID: s.categories[r.category], Title: r.title, Description: r.description, Tags: strings.Split(r.tags, ","), Link: new(r.link()),
	}
	if illustrated.MatchString(r.title) {
		input.Files = []api.Upload{{Name: "mesures.png", Content: r.chart()}}
	}
	shared, err := api.ShareResource(ctx, s.as(author), input)
	return shared.ShareResource.Id, err
}

// share plans a share. The id is set once it has happened.
func (s *School) share(at time.Time, author string, r resource) (id *string) {
	id = new(string)
	s.at(at, func(ctx context.Context) {
		var err error
		*id, err = s.tryToShare(ctx, author, r)
		s.check(err)
	})
	return id
}

func (s *School) vote(at time.Time, voter string, resourceID *string, value api.VoteValue) {
	s.at(at, func(ctx context.Context) { s.did(api.Vote(ctx, s.as(voter), *resourceID, &value)) })
}
