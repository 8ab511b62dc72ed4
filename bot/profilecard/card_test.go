package profilecard

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/locale"
)

// drawn draws a card. With -artifacts, the picture is kept to be looked at.
func drawn(t *testing.T, name string, card Card) image.Image {
	encoded, err := card.PNG()
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(t.ArtifactDir(), name+".png"), encoded, 0o600))
	picture, err := png.Decode(bytes.NewReader(encoded))
	require.NoError(t, err)
	return picture
}

func TestTheBarFillsWithTheBalanceInTheGradesColour(t *testing.T) {
	const teal = 0x2EC4B6
	for name, test := range map[string]struct {
		card   Card
		filled float64
	}{
		"usual": {Card{
			Name: "Éloïse 🐝", Level: 24, Grade: "Grade du niveau 20", GradeColor: teal, XP: 8268, Balance: 348, NextLevelCost: 580,
			Position: 2, SeasonXP: 1840, Podium: "1re place · T1 2027", PodiumPlace: 1,
			Badges: []string{"SimplonChampion", "Maître de la Qualité", "Œil de Lynx", "SimplonNovice", "SimplonStarter", "SimplonShare"},
		}, 0.6},
		"negative": {Card{Language: locale.English, Name: "山田太郎", Username: "taro.yamada", XP: -1250, Balance: -1250, NextLevelCost: 100}, 0},
		"crowded": {Card{
			Name: strings.Repeat("Wolfgang", 4), Level: 1200, Grade: strings.Repeat("Reine ", 16), GradeColor: teal,
			XP: 14_600_000, Balance: 99_000, NextLevelCost: 24_100, Position: 12_345, SeasonXP: 1_000_000, Podium: "3e place · T4 2026", PodiumPlace: 3,
			Badges: slices.Repeat([]string{"Ambassadeur de l'Appréciation et du Partage", "達人", "Знаток"}, 15),
		}, 1},
	} {
		picture, filled := drawn(t, name, test.card), 0
		for x := column; x < edge; x++ {
			if color.RGBAModel.Convert(picture.At(x, 222)) == rgb(teal) {
				filled++
			}
		}
		assert.InDelta(t, test.filled, float64(filled)/(edge-column), 0.01, name)
		for y := range height - 6 {
			for x := edge + 2; x < width; x++ {
				if color.GrayModel.Convert(picture.At(x, y)).(color.Gray).Y > 80 {
					t.Fatalf("%s: something spills into the margin at %d, %d", name, x, y)
				}
			}
		}
	}
}

func TestOnlyWhatTheFontsHaveIsDrawn(t *testing.T) {
	for text, want := range map[string]string{
		"Éloïse d’Œuf": "Éloïse d’Œuf",
		"Ζωή Иванова":  "Ζωή Иванова",
		"🐝 Ada👩‍🔬L ♀️": "Ada L",
		"𝓐𝓭𝓪 Ｌ":        "Ada L",
		"Nguyễn":       "Nguyen",
		"Taro 太郎":      "Taro",
		"山田太郎 2":       "",
		"ليلى":         "",
		"[🔥🔥]":         "",
	} {
		assert.Equal(t, want, drawable(text), text)
	}
}
