package profilecard

import (
	"cmp"
	"strconv"
)

// The shelf of badges, in pixels.
const (
	shelfTop, shelfRows = 276, 2
	chipHeight, chipGap = 42, 10
	chipIcon, chipPad   = 44, 18
	longestChipText     = 330
	// counterWidth is kept free on the last row, to count the badges that don't fit.
	counterWidth = 80
)

// chip is a badge on the shelf. Its colours are 0xRRGGBB.
type chip struct {
	name            string
	icon, ink, fill int
}

func (d drawing) chips() (chips []chip) {
	if medals := []int{honey, silver, bronze}; d.PodiumPlace >= 1 && d.PodiumPlace <= len(medals) {
		chips = append(chips, chip{drawable(d.Podium), night, night, medals[d.PodiumPlace-1]})
	}
	for _, name := range d.Badges {
		chips = append(chips, chip{cmp.Or(drawable(name), d.Language.T("profile.badge")), honey, white, slate})
	}
	return chips
}

// badges lays out as many badges as the shelf holds, the podium first.
func (d drawing) badges() {
	chips := d.chips()
	if len(chips) == 0 {
		d.write(medium(22, rgb(mist)), d.Language.T("badges.none"), point{width / 2, shelfTop + chipHeight + chipGap}, centred)
	}
	at, row := point{margin, shelfTop}, 1
	for i, chip := range chips {
		label := medium(21, rgb(chip.ink))
		name := label.cut(chip.name, longestChipText)
		length := chipIcon + label.width(name) + chipPad
		if row < shelfRows && at.x+length > edge {
			at, row = point{margin, at.y + chipHeight + chipGap}, row+1
		}
		if end := at.x + length; row == shelfRows && (end > edge || end > edge-counterWidth && i < len(chips)-1) {
			d.write(bold(22, rgb(mist)), "+"+strconv.Itoa(len(chips)-i), point{at.x + 6, at.y + 29}, flushLeft)
			return
		}
		d.fill(pill(at.x, at.y, length, chipHeight), rgb(chip.fill))
		d.fill(hexagon(point{at.x + 24, at.y + chipHeight/2}, 11), rgb(chip.icon))
		d.write(label, name, point{at.x + chipIcon, at.y + 29}, flushLeft)
		at.x += length + chipGap
	}
}
