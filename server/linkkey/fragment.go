package linkkey

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// usualAnchors name a part of a page in French or English. Words that a
// one-page application would give to a screen (home, about, contact) are left out.
const usualAnchors = `
	top haut haut-de-page top-of-page page-top pagetop back-to-top retour-en-haut bottom bas bas-de-page debut début
	header footer en-tete en-tête pied-de-page main main-content maincontent content contents page-content
	start-of-content skip-to-content contenu contenu-principal readme readme-ov-file more
	toc table-of-contents tableofcontents sommaire table-des-matieres table-des-matières
	intro introduction preface préface preambule préambule avant-propos foreword
	overview description presentation présentation abstract summary tldr tl-dr en-bref en-resume en-résumé résumé
	prerequisites requirements prerequis prérequis pre-requis pré-requis
	install installation getting-started quick-start quickstart usage utilisation
	syntax syntaxe example examples exemple exemples
	conclusion conclusions pour-aller-plus-loin aller-plus-loin further-reading next-steps
	see-also voir-aussi references références bibliography bibliographie footnotes notes-et-références
	liens-externes external-links remerciements acknowledgements acknowledgments license licence contributing
	faq sources annexes appendix glossaire glossary
	comments commentaires respond disqus-thread`

var (
	// A comment or a footnote belongs to the page that holds it.
	numberedAnchor = regexp.MustCompile(`^(comment|commentaire|issuecomment|footnote|fn|fnref|cite-note|cite-ref|more)[-:]\d+$`)
	// What generators put before a heading's name: _top, 1-introduction, user-content-usage.
	anchorPrefix = regexp.MustCompile(`^(user-content)?-|^\d{1,2}\.?-`)
	// Trackers that some publishers put after the #.
	trackingFragment = regexp.MustCompile(`^\??((xtor|utm_(source|medium|campaign|term|content)|at_medium|at_campaign|Echobox)=[^&/]*&?)+$|^_=_$`)
)

// meaningfulFragment returns what a fragment adds to the name of a page:
// nothing if it is plainly an anchor.
func meaningfulFragment(fragment string) string {
	fragment = respell(fragment, fragmentDelimiters)
	fragment, _, _ = strings.Cut(fragment, ":~:")
	if strings.HasPrefix(fragment, "/") || strings.HasPrefix(fragment, "!/") {
		fragment = tidyRoute(fragment)
	}
	if fragment == "!" || isUsualAnchor(fragment) || trackingFragment.MatchString(fragment) {
		return ""
	}
	return fragment
}

// tidyRoute drops a route's final slash and its trackers, and sorts its parameters by name.
func tidyRoute(route string) string {
	path, query, _ := strings.Cut(route, "?")
	path = strings.TrimRight(path, "/")
	pairs := slices.DeleteFunc(strings.Split(query, "&"), func(pair string) bool {
		name, value, _ := strings.Cut(pair, "=")
		return pair == "" || isCommonTracker(param{name: name, value: value})
	})
	if len(pairs) == 0 {
		return path
	}
	slices.SortStableFunc(pairs, func(a, b string) int {
		nameA, _, _ := strings.Cut(a, "=")
		nameB, _, _ := strings.Cut(b, "=")
		return strings.Compare(nameA, nameB)
	})
	return cmp.Or(path, "/") + "?" + strings.Join(pairs, "&")
}

func isUsualAnchor(fragment string) bool {
	name, err := url.PathUnescape(fragment)
	if err != nil || name == "" {
		return false
	}
	name = strings.NewReplacer("_", "-", " ", "-").Replace(strings.ToLower(name))
	return listed(usualAnchors, anchorPrefix.ReplaceAllString(name, "")) || numberedAnchor.MatchString(name)
}

// isRoute reports whether a fragment has the look of an application's route or state.
func isRoute(fragment string) bool {
	return strings.ContainsAny(fragment, "/!=?")
}
