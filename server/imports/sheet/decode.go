// Package sheet reads files as people save them: encodings, separators, titles, headers, numbers, dates and ids.
// What is ambiguous or destroyed is refused with its cause. It touches no database.
package sheet

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"ruche/server/fault"
)

// Remark is something said of a line of the file, or of the whole file at line 0. As an error, it is a refusal.
type Remark struct {
	Line int
	Text fault.Text
}

func (r *Remark) Error() string { return r.Text.EN }

// At formats a remark in both languages.
func At(line int, en, fr string, args ...any) *Remark {
	return &Remark{Line: line, Text: fault.New(fault.Invalid, en, fr, args...).Message}
}

// otherCodePage is what the accents of DOS, old Macs, UTF-8 and two-byte encodings look like in Windows-1252.
var otherCodePage = regexp.MustCompile(`\p{Ll}[‚ƒˆ‡ŠŽ]\p{Ll}|[ÂÃ][\x{a0}-\x{bf}]|â€|[¤¦¨¬¯¸][\x{a1}-\x{ff}]|[\x{80}-\x{9f}\x{fffd}]`)

// codeBlock is a whole file between Markdown's fences, as it comes from a chat message.
var codeBlock = regexp.MustCompile("(?s)^(\\s*)```\\w*[ \\t]*(\\n.*)```\\s*$")

// Decode returns the text of a file in UTF-8, UTF-16 or Windows-1252, composed, with every line ending in \n. A code
// block loses its fences, and its lines keep their numbers.
func Decode(file []byte) (string, error) {
	from := encodingOf(file)
	decoded, err := from.NewDecoder().Bytes(file)
	if err != nil || bytes.IndexByte(decoded, 0) >= 0 || bytes.HasPrefix(file, []byte("PK\x03\x04")) {
		return "", At(0,
			"This isn’t a text file. Save it as “CSV UTF-8” or, if it is an archive, import the file inside it.",
			"Ce n’est pas un fichier texte. Enregistre-le en « CSV UTF-8 » ou, si c’est une archive, importe le fichier qu’elle contient.")
	}
	text := strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "").Replace(string(decoded))
	at := strings.IndexRune(text, utf8.RuneError)
	if from == charmap.Windows1252 {
		if found := otherCodePage.FindStringIndex(text); found != nil {
			at = found[0]
		}
	} else if utf8.Valid(file) {
		at = -1 // the file itself holds that character, as a nickname may
	}
	if at >= 0 {
		return "", At(1+strings.Count(text[:at], "\n"),
			"The encoding is unknown, or several are mixed. Save the file as UTF-8.", "L’encodage est inconnu, ou plusieurs sont mêlés. Enregistre le fichier en UTF-8.")
	}
	return norm.NFC.String(codeBlock.ReplaceAllString(text, "$1$2")), nil
}

func encodingOf(file []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(file, []byte("\xff\xfe")), len(file) > 1 && file[0] != 0 && file[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(file, []byte("\xfe\xff")), len(file) > 1 && file[0] == 0 && file[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.HasPrefix(file, []byte("\xef\xbb\xbf")), utf8.Valid(file):
		return unicode.UTF8
	}
	return charmap.Windows1252
}
