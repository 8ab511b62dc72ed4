package discordsim

import "slices"

const (
	maxForumTags = 20
	maxPostTags  = 5
	maxTagName   = 20
)

// Tag is a tag that a forum offers to its posts.
type Tag struct {
	ID        string `json:"id"`
	Name      string `json:"name"`
	Moderated bool   `json:"moderated"`
	EmojiName string `json:"emoji_name,omitempty"`
}

// tag returns the forum's tag, or the zero Tag.
func (c *Channel) tag(id string) Tag {
	return find(c.AvailableTags, func(tag Tag) bool { return tag.ID == id })
}

// identifyTags returns the list that replaces a forum's tags. A tag that does
// not come with its current ID is a new one, whatever its name.
func (s *Sim) identifyTags(current, wanted []Tag) []Tag {
	wanted = orEmpty(slices.Clone(wanted))
	for i, tag := range wanted {
		if !slices.ContainsFunc(current, func(known Tag) bool { return known.ID == tag.ID }) {
			wanted[i].ID = s.newID()
		}
	}
	return wanted
}

// checkAvailableTags returns the refusals that have a code of their own, and
// leaves the others in f.
func checkAvailableTags(f form, tags []Tag) error {
	if len(tags) > maxForumTags {
		return TooManyTags
	}
	for i, tag := range tags {
		f.at(i, "name").text(tag.Name, 1, maxTagName)
		if slices.ContainsFunc(tags[:i], func(earlier Tag) bool { return earlier.Name == tag.Name }) {
			return DuplicateTag
		}
	}
	return nil
}

// checkAppliedTags tells whether a user may change the tags of one of the
// forum's posts from before to after.
func (c *Channel) checkAppliedTags(userID string, before, after []string) error {
	f, seen := newForm().at("applied_tags"), map[string]bool{}
	f.size(len(after), 0, maxPostTags)
	for i, id := range after {
		f.at(i).unique(seen, id, "SET_TYPE_ALREADY_CONTAINS_VALUE")
	}
	if err := f.err(); err != nil {
		return err
	}
	if len(after) == 0 && c.Flags&FlagRequireTag != 0 {
		return TagRequired
	}
	for _, id := range changedIDs(before, after) {
		switch tag := c.tag(id); {
		case tag.ID == "":
			return UnknownTag
		case tag.Moderated && !c.permissions(userID).Has(ManageThreads):
			return MissingPermissions
		}
	}
	return nil
}
