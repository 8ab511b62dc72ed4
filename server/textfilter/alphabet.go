package textfilter

import "strings"

// respelled gives the plain spelling of what Unicode's compatibility
// decomposition leaves alone or gets wrong for a reader, and "" for the rest.
func respelled(char rune) string {
	const alphabet = "abcdefghijklmnopqrstuvwxyz"
	// Letters in parentheses, black circles and black squares, and regional indicators.
	for _, a := range [...]rune{0x249C, 0x1F110, 0x1F150, 0x1F170, 0x1F1E6} {
		if a <= char && char < a+26 {
			return alphabet[char-a : char-a+1]
		}
	}
	switch char {
	case 'œ', 'Œ':
		return "oe"
	case 'æ', 'Æ':
		return "ae"
	case 'ϲ', 'Ϲ':
		return "c"
	case '’', '‘', 'ʼ', '´', '′':
		return "'"
	case '‐', '‑', '‒', '–', '−':
		return "-"
	case '。', '｡':
		return "."
	case '\u2800': // the blank Braille pattern
		return " "
	}
	return ""
}

// lookalikeRows give a Latin letter, then what passes for it: Cyrillic, Greek,
// Armenian, Cherokee, Lisu, Canadian syllabics, small capitals, and letters with
// a stroke or a hook.
const lookalikeRows = `
	aаАαΑɑᴀᎪꓮⱥ∆Δдᗩ bвВьЬъбβΒßʙᏴꓐƀɓ฿ᗷ cсСςᴄᏟꓚƈȼ¢ⲥᑕ dԁԀᴅᎠꓓđĐðÐɗᗪ∂ eеЕєЄεΕᴇɛᎬꓰɇэЭǝəҽ℮Σ
	fғꜰϜꓝƒᖴ gɡɢԌցᏀꓖǥɠ hһҺнНΗʜհᎻꓧħĦᕼ iіІιΙıɪɩᎥꓲɨ jјЈϳȷᴊᎫꓙᒍ kкКκΚᴋᏦꓗƙ
	lӏӀʟᏞꓡłŁƚɭǀᒪ mмМΜᴍᎷꓟɱϺᗰ nпПиИηΝπɴոռꓠŋɲᑎ oоОοΟσθΘᴏօՕꓳøØɵⲟ pрРρΡᴘᏢꓑƥþⲣᑭ
	qԛԚզǫᑫ rгГяЯʀᎡᏒꓣɍɾᖇ sѕЅꜱᏚꓢʂᔕ tтТτΤᴛᎢꓔŧŦƭ uυμᴜսՍцꓴʉʋᑌ vνѵѴᴠᏙꓦᐯ
	wԝԜωшᴡᎳꓪᗯ xхХχΧꓫ yуУүҮγΥʏᎩꓬ zΖᴢᏃꓜƶᘔ`

var lookalikes = func() map[rune]byte {
	table := map[rune]byte{}
	for row := range strings.FieldsSeq(lookalikeRows) {
		for _, char := range row[1:] {
			table[char] = row[0]
		}
	}
	return table
}()

// lookalike returns the Latin letter that a character passes for, or 0.
func lookalike(char rune) byte { return lookalikes[char] }

// standsFor lists the other letters that a glyph is written for, as leet or by sound.
func standsFor(g glyph) string {
	char := g.char
	if g.latin != 0 && char != 'I' && char != 'І' && char != 'Ι' {
		char = rune(g.latin)
	}
	switch char {
	case '4', '@':
		return "a"
	case '8':
		return "b"
	case 'k', '©', '(':
		return "c"
	case '3', '€':
		return "e"
	case '6', '9':
		return "gb"
	case '1', '!', '|', '¡', '£', 'l', 'I', 'І', 'Ι':
		return "il"
	case '0', '°':
		return "o"
	case '®':
		return "r"
	case '5', '$', '§':
		return "s"
	case '7', '+':
		return "t"
	case 'v':
		return "u"
	case '2':
		return "z"
	}
	return ""
}

// canBe reports whether a glyph can be read as a Latin letter or digit.
func (g glyph) canBe(latin byte) bool {
	return g.latin == latin || strings.IndexByte(standsFor(g), latin) >= 0
}

// shape is equal for all the glyphs that can be read as one letter, and 0 for
// those that can be read as none.
func (g glyph) shape() byte {
	shape := g.latin
	if others := standsFor(g); others != "" {
		shape = others[0]
	}
	if shape == 'g' {
		return 'b'
	}
	return shape
}

const vowels = "aeiouy"

func isVowel(latin byte) bool { return strings.IndexByte(vowels, latin) >= 0 }

func isDigit(latin byte) bool { return '0' <= latin && latin <= '9' }
