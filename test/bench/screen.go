package main

import (
	"context"
	"fmt"
	"strings"
	"time"
)

const (
	blacklistEntries = 10_000
	screenedLength   = 4000
	// prose has what makes screening work: accents, apostrophes, digits, markup and a link.
	prose = "Ce cours présente les **bases du développement** côté serveur : l’architecture d’une API, les requêtes SQL, la sécurité " +
		"et le déploiement. Chaque chapitre (il y en a 12) se termine par un exercice corrigé, à retrouver sur https://cours.example/go?page=3. " +
		"The second part covers testing, profiling and what to do when things break in production. "
)

// screen times the API with a long text and with one word. The difference is the cost of screening, and of carrying
// the text.
func screen(ctx context.Context, b *bench) error {
	c, err := b.newCommunity(ctx, 0)
	if err != nil {
		return err
	}
	if err := c.db.load(ctx, writeBlacklist); err != nil {
		return err
	}
	long := string([]rune(strings.Repeat(prose, screenedLength/len(prose)+2))[:screenedLength])
	if err := c.screening(long+" "+blacklisted(0), true)(); err != nil {
		return err
	}
	taken, err := measure(ctx, b.For/2, c.screening(long, false), c.screening("cours", false))
	if err != nil {
		return err
	}
	b.addTimes("screen_request", taken[0])
	b.add("screen_one_word_request_p50_ms", taken[1].percentile(50))
	b.add("screen_ms", taken[0].percentile(50)-taken[1].percentile(50), under(1))
	return nil
}

func blacklisted(n int) string { return madeUp(n*1291, 4) }

// writeBlacklist writes seven words, two phrases and a domain in each ten entries.
func writeBlacklist(l *loader) {
	entries := l.table("blacklist_entries (community_id, kind, text, folded_text, fingerprint, created_at)")
	for n := range blacklistEntries {
		kind, value := "WORD", blacklisted(n)
		switch n % 10 {
		case 7, 8:
			kind, value = "PHRASE", value+" "+madeUp(n, 2)
		case 9:
			kind, value = "DOMAIN", value+".example"
		}
		entries.add(communityKey, kind, value, value, value, time.Now())
	}
	l.exec("UPDATE communities SET blacklist_revision = blacklist_revision + 1")
}

func (c *community) screening(text string, blocked bool) act {
	body := encode(`query($text: String!) { screen(text: $text) { blocked entries { value } } }`, vars{"text": text})
	return func() error {
		data, err := c.post(ownerID, body)
		if err == nil && data.Get("screen.blocked").Bool() != blocked {
			err = fmt.Errorf("screening gave %s", data.Raw)
		}
		return err
	}
}
