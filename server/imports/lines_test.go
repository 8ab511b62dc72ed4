package imports

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/ent/blacklistentry"
)

// entriesIn describes those of a list, or gives its first refusal.
func entriesIn(file string) string {
	l := listOf(file)
	var all []string
	for _, row := range l.rows(file) {
		entries, err := l.entries(row)
		if err != nil {
			return err.Error()
		}
		for _, e := range entries {
			all = append(all, fmt.Sprint(map[bool]string{true: "allow "}[e.exception], e.kind, " ", e.value))
		}
	}
	return strings.Join(all, ", ")
}

func TestADomainIsReadHoweverAListWritesIt(t *testing.T) {
	for _, file := range []string{
		"||mal.example^", "||mal.example^$important,all", "||mal.example", "||mal.example^$3p", "||mal.example^|", "mal.example^", "[Adblock Plus 2.0]\n! Title: Liste\n!Expires\n||mal.example^",
		"0.0.0.0 mal.example", "127.0.0.1\tmal.example#pub", "0 mal.example", ":: mal.example", "127.0.0.1 localhost.localdomain\nff02::1 ip6-allnodes\n::1 mal.example",
		"address=/mal.example/0.0.0.0", "address=/mal.example/#", "address=/.mal.example/", "server=/mal.example/", "local=/mal.example/",
		"server:\nlocal-zone: \"mal.example.\" always_nxdomain", `local-data: "mal.example. A 0.0.0.0"`,
		"$TTL 2h\n@ IN SOA localhost. root.localhost. (1 6h 1h 1w 2h)\n  IN NS localhost.\n; pub\nmal.example CNAME .",
		".mal.example", "//mal.example", "mal.example.", "mal.example/*", "*mal.example*", "*://*.mal.example/*", "https://mal.example/*", "https://*.mal.example", `(^|\.)mal\.example$`,
		"mal[.]example", "mal(.)example", "mal [dot] example", "mal{.}example",
		"mal.example # pub, vue hier", "mal.example #pub", "mal.example // pub", "mal.example (hameçonnage)", "mal.example - vu hier", "mal.example ; pub",
		"[domaines]\n// pub\n-----\n- mal.example", "1. `mal.example`", "• « mal.example »", "  - 'mal.example'", `"mal.example",`, "||mal.example||",
	} {
		assert.Equal(t, "DOMAIN mal.example", entriesIn(file), file)
	}
}

func TestAnEntryHasTheKindOfItsLook(t *testing.T) {
	for file, read := range map[string]string{
		"@@||bon.example^": "allow DOMAIN bon.example", "||a.example/pub^": "LINK a.example/pub", "|https://a.example/pub|": "LINK https://a.example/pub",
		"hxxps[://]a[.]example/x": "LINK https://a.example/x", "<https://a.example/x,y>": "LINK https://a.example/x,y", "[ici](https://a.example/x)": "LINK https://a.example/x",
		"https://a.example/#b": "LINK https://a.example/#b", "a.example?ref=1": "LINK a.example?ref=1",
		"address=/a.example/b.example/": "DOMAIN a.example, DOMAIN b.example", "a.example b.example": "DOMAIN a.example, DOMAIN b.example",
		"0.0.0.0 a_b.example a.xn--p1ai": "DOMAIN a_b.example, DOMAIN a.xn--p1ai", "203.0.113.5": "DOMAIN 203.0.113.5",
		"arnaque # vue hier": "WORD arnaque", "- *casino*": "WORD casino", "||arnaque||": "WORD arnaque", "!nitro": "WORD !nitro", "c++": "WORD c++", "a$$": "WORD a$$",
		"cours C# gratuit": "PHRASE cours C# gratuit", `"suivez #promo"`: "PHRASE suivez #promo", "0 euro": "PHRASE 0 euro", "node.js gratuit": "PHRASE node.js gratuit",
		"1000000 de vues": "PHRASE 1000000 de vues", "[promo] nitro": "PHRASE [promo] nitro",
	} {
		assert.Equal(t, read, entriesIn(file), file)
	}
}

func TestALineThatCouldNeverMatchIsRefused(t *testing.T) {
	for cause, lines := range map[string][]string{
		"doesn’t block a whole": {
			"a.example##.pub", "a.example,b.example#@#div", "||a.example^$script", "||a.example^$badfilter", "||a.example^$domain=b.example|c.example", "||pub.*.example^",
			"||example^", "||a.example^*/pub", "@@/pub/", "192.0.2.7 nas.example", "server=/a.example/192.0.2.7", "a.example CNAME rpz-passthru.", "! Title: x\n-pub-",
			"! Title: x\n||a.example^$third-party",
		},
		"several cells": {"casino, poker", "casino | poker"},
		"a comment":     {"arnaque #vue hier"},
	} {
		for _, line := range lines {
			assert.Contains(t, entriesIn(line), cause, line)
		}
	}
}

func FuzzList(f *testing.F) {
	for _, seed := range []string{"@@||a.example^$all", "0.0.0.0 a.example # b", "address=/a.example/#", "- `hxxp://a[.]example/*`", `(^|\.)a\.example$`, "*mot*"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file string) {
		l := listOf(file)
		for _, row := range l.rows(file) {
			entries, _ := l.entries(row)
			for _, e := range entries {
				if e.kind == blacklistentry.KindDomain {
					assert.NotRegexp(t, `[\s|^$\[\\]`, e.value)
				}
			}
		}
	})
}
