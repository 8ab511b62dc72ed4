// Package profilecard draws a member's profile as a picture.
package profilecard

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"strconv"
	"strings"

	"ruche/bot/locale"
)

// The layout, in pixels. Discord shows the card at about half its size.
const (
	width, height = 960, 400
	margin        = 40
	// column is where the text starts, right of the level's emblem.
	column = 256
	edge   = width - margin
)

// The palette, as 0xRRGGBB.
const (
	night  = 0x17181D
	slate  = 0x2C2E37
	mist   = 0xA3A8B8
	white  = 0xF7F7FA
	honey  = 0xF2B705
	coral  = 0xFF7B72
	silver = 0xC9D1DC
	bronze = 0xDB9259
)

// Card is what the picture shows.
type Card struct {
	Language locale.Language
	// Username stands in for a Name in a script that the fonts lack.
	Name, Username string
	Level          int
	// Grade is empty, and GradeColor zero, for a member with no grade.
	Grade      string
	GradeColor int

	XP, Balance, NextLevelCost int
	// Position is zero for a member who isn't on the season's leaderboard.
	Position, SeasonXP int

	// Podium names the badge of PodiumPlace, which is zero for a member with none.
	Podium      string
	PodiumPlace int
	Badges      []string
}

// PNG draws the card.
func (c Card) PNG() ([]byte, error) {
	d := drawing{c, canvas{image.NewRGBA(image.Rect(0, 0, width, height))}, rgb(cmp.Or(c.GradeColor, honey))}
	d.background()
	d.emblem()
	d.identity(d.standing())
	d.progress()
	d.badges()
	var encoded bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, d.RGBA)
	return encoded.Bytes(), err
}

// drawing is a card on its way to a canvas.
type drawing struct {
	Card
	canvas
	accent color.RGBA
}

// background is a honeycomb that fades away from the top right corner.
func (d drawing) background() {
	const cell, reach = 40, 430
	draw.Draw(d.RGBA, d.Rect, image.NewUniform(rgb(night)), image.Point{}, draw.Src)
	for row := range 7 {
		for across := range 7 {
			centre := point{width - (float64(across)+float64(row%2)/2)*cell*math.Sqrt(3), float64(row) * cell * 1.5}
			if glow := 1 - math.Hypot(width-centre.x, 1.5*centre.y)/reach; glow > 0 {
				d.fill(hexagon(centre, cell-3), mix(rgb(night), legible(d.accent), 0.17*glow))
			}
		}
	}
	draw.Draw(d.RGBA, image.Rect(0, height-6, width, height), image.NewUniform(d.accent), image.Point{}, draw.Src)
}

func (d drawing) emblem() {
	centre := point{margin + 90, 142}
	d.fill(hexagon(centre, 104), d.accent)
	d.fill(hexagon(centre, 95), mix(rgb(night), d.accent, 0.13))
	d.write(bold(20, legible(d.accent)), strings.ToUpper(d.Language.T("profile.level")), point{centre.x, centre.y - 32}, centred)
	level := strconv.Itoa(d.Level)
	number := bold(76, rgb(white)).shrunk(level, 130, 20)
	d.write(number, level, point{centre.x, centre.y + 14 + 0.36*number.size}, centred)
}

// standing draws the member's place in the season, and returns the width that it takes.
func (d drawing) standing() float64 {
	if d.Position == 0 {
		return 0
	}
	position, large := d.Language.T("profile.position", "Position", d.Position), bold(48, rgb(white))
	large = large.shrunk(position, 190, 24)
	xp, small := d.Language.T("profile.season_xp", "XP", d.Language.Number(d.SeasonXP)), medium(21, rgb(mist))
	d.write(large, position, point{edge, 92}, flushRight)
	d.write(small, xp, point{edge, 134}, flushRight)
	return max(large.width(position), small.width(xp)) + 24
}

func (d drawing) identity(taken float64) {
	room := edge - column - taken
	name := cmp.Or(drawable(d.Name), drawable(d.Username), d.Language.T("rank.MEMBER"))
	large := bold(52, rgb(white)).shrunk(name, room, 32)
	d.write(large, large.cut(name, room), point{column, 92}, flushLeft)

	at := point{column, 134}
	if grade := drawable(d.Grade); grade != "" {
		coloured := bold(26, legible(d.accent)).shrunk(grade, room*0.55, 16)
		grade = coloured.cut(grade, room*0.55)
		d.write(coloured, grade, at, flushLeft)
		at.x += coloured.width(grade) + 18
	}
	xp := d.Language.T("profile.total", "XP", d.Language.Number(d.XP))
	d.write(medium(24, inkFor(d.XP, mist)).shrunk(xp, column+room-at.x, 12), xp, at, flushLeft)
}

func (d drawing) progress() {
	const top, thickness, length = 208, 28, edge - column
	balance := d.Language.T("profile.balance", "XP", d.Language.Number(d.Balance))
	cost := d.Language.T("profile.cost", "Level", d.Level+1, "XP", d.Language.Number(d.NextLevelCost))
	d.write(bold(22, inkFor(d.Balance, white)).shrunk(balance, length*0.4, 14), balance, point{column, top - 14}, flushLeft)
	d.write(medium(22, rgb(mist)).shrunk(cost, length*0.56, 14), cost, point{edge, top - 14}, flushRight)
	d.fill(pill(column, top, length, thickness), rgb(slate))
	if d.Balance > 0 {
		share := min(float64(d.Balance)/float64(max(d.NextLevelCost, 1)), 1)
		d.fill(pill(column, top, max(length*share, thickness), thickness), legible(d.accent))
	}
}

// inkFor marks a negative amount.
func inkFor(xp, usual int) color.RGBA {
	if xp < 0 {
		return rgb(coral)
	}
	return rgb(usual)
}
