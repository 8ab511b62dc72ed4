package ent

import "ruche/ent/core"

// NodeID is the id that clients see.
func (c *Community) NodeID() core.ID { return core.ID{Type: TypeCommunity, Key: c.ID} }

// NodeID is the id that clients see.
func (m *Member) NodeID() core.ID { return core.ID{Type: TypeMember, Key: m.ID} }

// NodeID is the id that clients see.
func (c *Category) NodeID() core.ID { return core.ID{Type: TypeCategory, Key: c.ID} }

// NodeID is the id that clients see.
func (t *Tag) NodeID() core.ID { return core.ID{Type: TypeTag, Key: t.ID} }

// NodeID is the id that clients see.
func (r *Resource) NodeID() core.ID { return core.ID{Type: TypeResource, Key: r.ID} }

// NodeID is the id that clients see.
func (f *File) NodeID() core.ID { return core.ID{Type: TypeFile, Key: f.ID} }

// NodeID is the id that clients see.
func (b *BlacklistEntry) NodeID() core.ID { return core.ID{Type: TypeBlacklistEntry, Key: b.ID} }

// NodeID is the id that clients see.
func (e *Event) NodeID() core.ID { return core.ID{Type: TypeEvent, Key: e.ID} }

// NodeID is the id that clients see.
func (a *Action) NodeID() core.ID { return core.ID{Type: TypeAction, Key: a.ID} }

// NodeID is the id that clients see.
func (c *ModerationCase) NodeID() core.ID { return core.ID{Type: TypeModerationCase, Key: c.ID} }

// NodeID is the id that clients see.
func (c *ReportCategory) NodeID() core.ID { return core.ID{Type: TypeReportCategory, Key: c.ID} }

// NodeID is the id that clients see.
func (r *Report) NodeID() core.ID { return core.ID{Type: TypeReport, Key: r.ID} }

// NodeID is the id that clients see.
func (a *Alert) NodeID() core.ID { return core.ID{Type: TypeAlert, Key: a.ID} }

// NodeID is the id that clients see.
func (g *Goal) NodeID() core.ID { return core.ID{Type: TypeGoal, Key: g.ID} }

// NodeID is the id that clients see.
func (s *Suggestion) NodeID() core.ID { return core.ID{Type: TypeSuggestion, Key: s.ID} }

// NodeID is the id that clients see.
func (s *Sanction) NodeID() core.ID { return core.ID{Type: TypeSanction, Key: s.ID} }

// NodeID is the id that clients see.
func (a *Appeal) NodeID() core.ID { return core.ID{Type: TypeAppeal, Key: a.ID} }

// NodeID is the id that clients see.
func (t *Token) NodeID() core.ID { return core.ID{Type: TypeToken, Key: t.ID} }

// NodeID is the id that clients see.
func (s *Space) NodeID() core.ID { return core.ID{Type: TypeSpace, Key: s.ID} }

// NodeID is the id that clients see.
func (m *Motion) NodeID() core.ID { return core.ID{Type: TypeMotion, Key: m.ID} }

// NodeID is the id that clients see.
func (h *Hearing) NodeID() core.ID { return core.ID{Type: TypeHearing, Key: h.ID} }

// NodeID is the id that clients see.
func (a *SearchAlias) NodeID() core.ID { return core.ID{Type: TypeSearchAlias, Key: a.ID} }
