package profilecard

import (
	"image"
	"image/color"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// The fonts cover Latin, Greek and Cyrillic. They are parsed once and never changed.
var (
	boldFont   = sync.OnceValue(func() *opentype.Font { return must(opentype.Parse(gobold.TTF)) })
	mediumFont = sync.OnceValue(func() *opentype.Font { return must(opentype.Parse(gomedium.TTF)) })
)

// must is for what depends only on the fonts, which are part of the binary.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// pen is a font, a size in pixels and a colour.
type pen struct {
	font *opentype.Font
	size float64
	ink  color.RGBA
}

func bold(size float64, ink color.RGBA) pen { return pen{boldFont(), size, ink} }

func medium(size float64, ink color.RGBA) pen { return pen{mediumFont(), size, ink} }

func (p pen) face() font.Face {
	return must(opentype.NewFace(p.font, &opentype.FaceOptions{Size: p.size, DPI: 72}))
}

func (p pen) width(text string) float64 { return float64(font.MeasureString(p.face(), text)) / 64 }

// shrunk returns the pen at the size, no less than smallest, at which text fits in room.
func (p pen) shrunk(text string, room, smallest float64) pen {
	if width := p.width(text); width > room {
		p.size = max(p.size*room/width-1, smallest)
	}
	return p
}

// cut ends text with an ellipsis if it is wider than room.
func (p pen) cut(text string, room float64) string {
	for kept := []rune(text); len(kept) > 0 && p.width(text) > room; {
		kept = kept[:len(kept)-1]
		text = strings.TrimSpace(string(kept)) + "…"
	}
	return text
}

// alignment is the share of a text's width that lies left of its anchor.
type alignment float64

const (
	flushLeft  alignment = 0
	centred    alignment = 0.5
	flushRight alignment = 1
)

// write draws a line whose baseline goes through anchor.
func (c canvas) write(p pen, text string, anchor point, align alignment) {
	dot := fixed.P(int(anchor.x-float64(align)*p.width(text)), int(anchor.y))
	(&font.Drawer{Dst: c.RGBA, Src: image.NewUniform(p.ink), Face: p.face(), Dot: dot}).DrawString(text)
}

// drawable returns what the fonts can show of a text: ornate letters become plain ones,
// and emoji and other scripts go. It is empty when that loses more letters than it keeps.
func drawable(text string) string {
	var shown strings.Builder
	balance := 0
	for _, r := range norm.NFKC.String(text) {
		if !hasGlyph(r) { // it may have one without its accents
			r = []rune(norm.NFD.String(string(r)))[0]
		}
		weight := -1
		switch {
		case hasGlyph(r):
			shown.WriteRune(r)
			weight = 1
		case !unicode.IsMark(r):
			shown.WriteByte(' ')
		}
		if unicode.IsLetter(r) {
			balance += weight
		}
	}
	if balance < 0 || !strings.ContainsFunc(shown.String(), func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		return ""
	}
	return strings.Join(strings.Fields(shown.String()), " ")
}

// hasGlyph leaves out the few emoji, such as ♀, that the fonts draw as text.
func hasGlyph(r rune) bool {
	glyph, err := boldFont().GlyphIndex(nil, r)
	return err == nil && glyph != 0 && unicode.IsGraphic(r) && !unicode.Is(unicode.So, r)
}
