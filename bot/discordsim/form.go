package discordsim

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode/utf16"
)

// problem is what is wrong with one field of a request.
type problem struct {
	path    []string
	Code    string `json:"code"`
	Message string `json:"message"`
}

// formError is error 50035 with the fields at fault.
type formError []problem

func (e formError) Unwrap() error { return InvalidFormBody }

func (e formError) Error() string {
	details := make([]string, len(e))
	for i, p := range e {
		details[i] = strings.Join(p.path, ".") + ": " + p.Message
	}
	return InvalidFormBody.Error() + ": " + strings.Join(details, "; ")
}

// tree nests the problems by path, as the "errors" field of a response does.
func (e formError) tree() object {
	root := object{}
	for _, p := range e {
		node := root
		for _, key := range p.path {
			child, ok := node[key].(object)
			if !ok {
				child = object{}
				node[key] = child
			}
			node = child
		}
		earlier, _ := node["_errors"].([]problem)
		node["_errors"] = append(earlier, p)
	}
	return root
}

// form points at one field of a request, and gathers the problems of them all.
type form struct {
	path     []string
	problems *formError
}

func newForm() form { return form{problems: new(formError)} }

// invalid is the error of a request with a single problem.
func invalid(field, code, message string) error {
	return formError{{path: strings.Split(field, "."), Code: code, Message: message}}
}

// at descends by field names and list indexes.
func (f form) at(keys ...any) form {
	f.path = slices.Clone(f.path)
	for _, key := range keys {
		f.path = append(f.path, fmt.Sprint(key))
	}
	return f
}

func (f form) err() error {
	if len(*f.problems) == 0 {
		return nil
	}
	return *f.problems
}

func (f form) require(ok bool, code, message string) {
	if !ok {
		*f.problems = append(*f.problems, problem{f.path, code, message})
	}
}

func (f form) text(text string, least, most int) { f.size(length(text), least, most) }

func (f form) size(n, least, most int) {
	switch {
	case least <= n && n <= most:
	case least == 0:
		f.require(false, "BASE_TYPE_MAX_LENGTH", fmt.Sprintf("Must be %d or fewer in length.", most))
	default:
		f.require(false, "BASE_TYPE_BAD_LENGTH", fmt.Sprintf("Must be between %d and %d in length.", least, most))
	}
}

func (f form) number(n, least, most int) {
	f.require(n >= least, "NUMBER_TYPE_MIN", fmt.Sprintf("Must be greater than or equal to %d.", least))
	f.require(n <= most, "NUMBER_TYPE_MAX", fmt.Sprintf("Must be less than or equal to %d.", most))
}

func (f form) oneOf(n int, allowed ...int) {
	f.require(slices.Contains(allowed, n), "BASE_TYPE_CHOICES", fmt.Sprintf("Value must be one of %v.", allowed))
}

// link accepts nothing, a URL of the web whose host has a dot inside it, or a URL of one other scheme.
func (f form) link(link string, most int, otherSchemes ...string) {
	if link == "" {
		return
	}
	f.text(link, 0, most)
	scheme, _, _ := strings.Cut(link, "://")
	if slices.Contains(otherSchemes, scheme) {
		return
	}
	u, err := url.Parse(link)
	f.require(err == nil && strings.Contains(strings.Trim(u.Hostname(), "."), ".") && (u.Scheme == "http" || u.Scheme == "https"),
		"URL_TYPE_INVALID_URL", "Not a well formed URL.")
}

// unique refuses a value that is in seen, and adds it there.
func (f form) unique(seen map[string]bool, value, code string) {
	f.require(!seen[value], code, fmt.Sprintf("%q is used more than once.", value))
	seen[value] = true
}

// length counts UTF-16 units. Discord does not say what a "character" is, and
// this is the strictest reading.
func length(text string) int { return len(utf16.Encode([]rune(text))) }
