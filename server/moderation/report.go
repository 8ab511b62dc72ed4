package moderation

import (
	"context"
	"fmt"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/moderationcase"
	"ruche/ent/report"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/library"
	"ruche/server/store"
	"ruche/server/text"
	"ruche/server/village"
)

const (
	longestComment  = 1000
	longestEvidence = 10_000
	longestName     = 255
	mostFileNames   = 20
)

// ResourceReport is a report on a resource.
type ResourceReport struct {
	ResourceID, CategoryID core.ID
	Comment                *string
}

// ReportResource lets a member report another's resource. It is a CONFLICT when they have ever reported it.
func (s *Service) ReportResource(ctx context.Context, input ResourceReport) (*ent.Report, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Member), func(ctx context.Context, tx *store.Tx) (*ent.Report, error) {
		return reportResource(ctx, tx, input)
	})
}

func reportResource(ctx context.Context, tx *store.Tx, input ResourceReport) (*ent.Report, error) {
	reported, err := library.FindStanding(ctx, tx, input.ResourceID)
	if err != nil {
		return nil, err
	}
	if err := library.RecordVoters(ctx, tx, reported); err != nil {
		return nil, err
	}
	return file(ctx, tx, target{name: resourceTarget(reported), authorID: reported.AuthorID, resource: reported}, input.CategoryID, input.Comment)
}

func resourceTarget(reported *ent.Resource) string { return fmt.Sprintf("resource:%d", reported.ID) }

// MessageReport is a report on a message, as the bot saw that message.
type MessageReport struct {
	ChannelID, MessageID, AuthorDiscordID core.Snowflake
	AuthorName, Text                      string
	FileNames                             []string
	CategoryID                            core.ID
	Comment                               *string
}

// ReportMessage lets a member report a message, whose text is kept as evidence. It needs a bot token, since nobody
// else can vouch for that text. A library post is reported as its resource.
func (s *Service) ReportMessage(ctx context.Context, input MessageReport) (*ent.Report, error) {
	return store.Write(ctx, s.store, auth.ThroughBot(auth.Acting(core.Member)), func(ctx context.Context, tx *store.Tx) (*ent.Report, error) {
		post, err := library.PostOfThread(ctx, tx, input.MessageID)
		if err != nil {
			return nil, err
		}
		if post != nil {
			id := core.ID{Type: ent.TypeResource, Key: post.ResourceID}
			return reportResource(ctx, tx, ResourceReport{ResourceID: id, CategoryID: input.CategoryID, Comment: input.Comment})
		}
		reported := target{name: "message:" + input.MessageID.String(), message: input.evidence(tx.Community)}
		author, err := community.Find(ctx, tx, input.AuthorDiscordID)
		if err != nil {
			return nil, err
		}
		if author != nil {
			reported.authorID = &author.ID
		}
		where, err := village.SpaceOfChannel(ctx, tx.DB, tx.Community, input.ChannelID)
		if err != nil {
			return nil, err
		}
		if where != nil {
			reported.hostID = where.HostID
		}
		return file(ctx, tx, reported, input.CategoryID, input.Comment)
	})
}

func (m MessageReport) evidence(in *ent.Community) *core.ReportedMessage {
	kept := &core.ReportedMessage{
		ChannelID: m.ChannelID, MessageID: m.MessageID, URL: fmt.Sprintf("https://discord.com/channels/%s/%s/%s", in.DiscordID, m.ChannelID, m.MessageID),
		AuthorDiscordID: m.AuthorDiscordID, AuthorName: text.Cut(m.AuthorName, longestName), Text: text.Cut(m.Text, longestEvidence),
	}
	for _, name := range m.FileNames[:min(len(m.FileNames), mostFileNames)] {
		kept.FileNames = append(kept.FileNames, text.Cut(name, longestName))
	}
	return kept
}

// target is what is reported: a resource or a message.
type target struct {
	name     string
	authorID *int
	// hostID is for a message in a house.
	hostID   *int
	resource *ent.Resource
	message  *core.ReportedMessage
}

// file adds the actor's report to the target's open case, which it opens if need be.
func file(ctx context.Context, tx *store.Tx, reported target, categoryID core.ID, comment *string) (*ent.Report, error) {
	category, err := reported.check(ctx, tx, categoryID)
	if err != nil {
		return nil, err
	}
	if comment, err = text.Note(fault.Named("comment", "Comment", "Commentaire"), comment, longestComment); err != nil {
		return nil, err
	}
	open, err := reported.openCase(ctx, tx)
	if err != nil {
		return nil, err
	}
	create := tx.DB.Report.Create().SetCaseID(open.ID).SetReporterID(tx.Viewer.Member.ID).SetCategoryID(category.ID).
		SetTarget(reported.name).SetNillableComment(comment).SetCreatedAt(tx.Now)
	if reported.message != nil && reported.message.Text != open.Message.Text {
		create.SetMessageText(reported.message.Text)
	}
	figures.Count(tx, figures.Reports, tx.Now, +1)
	filed, err := create.Save(ctx)
	if err != nil {
		return nil, err
	}
	filed.Edges.Category = category
	err = record(ctx, tx, open, history.Entry{
		Kind: event.KindReportFiled, After: history.Values{"category": category.Key}, Reason: comment, HiddenFrom: open.AuthorID, Quiet: true,
	})
	if err != nil {
		return nil, err
	}
	return filed, assess(ctx, tx, open)
}

// check returns the chosen category, if the actor may report the target.
func (t target) check(ctx context.Context, tx *store.Tx, categoryID core.ID) (*ent.ReportCategory, error) {
	if tx.Viewer.Is(t.authorID) {
		return nil, fault.New(fault.Forbidden,
			"You can’t report yourself. Edit or delete it instead.", "Tu ne peux pas te signaler toi-même. Modifie ou supprime plutôt ce contenu.")
	}
	again, err := tx.DB.Report.Query().Where(report.ReporterID(tx.Viewer.Member.ID), report.Target(t.name)).Exist(ctx)
	if err != nil {
		return nil, err
	}
	if again {
		return nil, fault.New(fault.Conflict,
			"You have already reported this, and once is enough.", "Tu l’as déjà signalé, et une fois suffit.")
	}
	category, err := findCategory(ctx, tx, categoryID)
	if err == nil && category.Retired {
		return nil, categoryField().Invalid("this one is no longer in use; pick another.", "celui-ci n’est plus utilisé ; choisis-en un autre.")
	}
	return category, err
}

func (t target) openCase(ctx context.Context, tx *store.Tx) (*ent.ModerationCase, error) {
	open, err := casesOf(tx.DB, tx.Community).Where(moderationcase.OpenTarget(t.name)).Only(ctx)
	if !ent.IsNotFound(err) {
		return open, err
	}
	create, err := newCase(ctx, tx, moderationcase.KindMessage)
	if err != nil {
		return nil, err
	}
	if t.resource != nil {
		create.SetKind(moderationcase.KindResource).SetResourceID(t.resource.ID).SetReportedVersion(t.resource.Version)
	} else {
		create.SetMessage(t.message)
	}
	if create.SetNillableHostID(t.hostID); t.authorID != nil {
		create.SetAuthorID(*t.authorID).AddSubjectIDs(*t.authorID)
	}
	return create.SetOpenTarget(t.name).Save(ctx)
}
