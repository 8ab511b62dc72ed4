package profilecard

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/vector"
)

type point struct{ x, y float64 }

// canvas is a picture being drawn.
type canvas struct{ *image.RGBA }

// fill paints a polygon, with smooth edges.
func (c canvas) fill(outline []point, paint color.Color) {
	var bounds image.Rectangle
	for _, p := range outline {
		bounds = bounds.Union(image.Rect(int(p.x)-1, int(p.y)-1, int(p.x)+1, int(p.y)+1))
	}
	if bounds = bounds.Intersect(c.Rect); bounds.Empty() {
		return
	}
	shape := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	trace := shape.MoveTo
	for _, p := range outline {
		trace(float32(p.x)-float32(bounds.Min.X), float32(p.y)-float32(bounds.Min.Y))
		trace = shape.LineTo
	}
	shape.ClosePath()
	shape.Draw(c.RGBA, bounds, image.NewUniform(paint), image.Point{})
}

// around returns the point at a distance from p, at an angle in turns, clockwise from the right.
func (p point) around(distance, turns float64) point {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return point{p.x + distance*cos, p.y + distance*sin}
}

// rounded outlines a regular arrangement of corners, given clockwise by the centres
// of their arcs. The first arc starts at an angle in turns.
func rounded(centres []point, radius, start float64) (outline []point) {
	const steps = 8
	for corner, centre := range centres {
		for step := range steps + 1 {
			outline = append(outline, centre.around(radius, start+(float64(corner)+float64(step)/steps)/float64(len(centres))))
		}
	}
	return outline
}

// pill outlines a box with round ends.
func pill(left, top, width, height float64) []point {
	radius := height / 2
	l, r := point{left + radius, top + radius}, point{left + width - radius, top + radius}
	return rounded([]point{r, l, l, r}, radius, 0)
}

// hexagon outlines a cell of a honeycomb, standing on a corner.
func hexagon(centre point, radius float64) []point {
	corners := make([]point, 6)
	for i := range corners {
		corners[i] = centre.around(radius*0.88, (float64(i)+0.5)/6)
	}
	return rounded(corners, radius*0.12, 0)
}

func rgb(hex int) color.RGBA { return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xFF} }

// mix returns the colour that is a share of the way from one colour to another.
func mix(from, to color.RGBA, share float64) color.RGBA {
	blend := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share) }
	return color.RGBA{blend(from.R, to.R), blend(from.G, to.G), blend(from.B, to.B), 0xFF}
}

// legible lightens a colour just enough to be read on the dark card.
func legible(c color.RGBA) color.RGBA {
	const darkest = 120
	luma := float64(color.GrayModel.Convert(c).(color.Gray).Y)
	if luma >= darkest {
		return c
	}
	return mix(c, rgb(0xFFFFFF), (darkest-luma)/(255-luma))
}
