package library

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// An edit sends a resource's tags back, and each start reads them: neither may change them again.
func FuzzATidyTagStaysAsItIs(f *testing.F) {
	for _, typed := range []string{"#Docker", "C#", "# #go ＃web dev", "#️⃣", "##\u20e3", "#\u0301a", "\u200b#", "#\xff"} {
		f.Add(typed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		for _, name := range append(splitHashtags([]string{typed}), withoutHash(typed)) {
			assert.False(t, isHashtag(name), "%q", name)
			assert.Equal(t, []string{name}, splitHashtags([]string{name}))
		}
	})
}
