package command

import (
	"context"
	"strconv"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

func dataCommand() discord.Command {
	return slash("data", "privacy.about", subcommand("download", "privacy.about_download"), subcommand("erase", "privacy.about_erase"))
}

func dataRoutes() route.Table {
	return route.Table{
		route.Command("data/download", downloadData).Deferred(),
		route.Command("data/erase", askToErase),
		route.Component("data/erase/{resources}", eraseData).InPlace(),
		route.Component("data/keep", keepData).InPlace(),
		route.Component("data/cancel", cancelErasure).InPlace(),
	}
}

// downloadData attaches the fullest archive that Discord takes.
func downloadData(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetArchivePath(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	path, text := found.PersonalData.ArchivePath, r.T("privacy.archive")
	archive, err := r.Download(ctx, path, discord.MaxFileSize)
	if api.CodeOf(err) == api.CodeTooLarge {
		text = lines(text, r.T("privacy.without_files"))
		archive, err = r.Download(ctx, path+"&files=0", discord.MaxFileSize)
	}
	if api.CodeOf(err) == api.CodeTooLarge {
		return say(r.T("privacy.too_large"))
	}
	if err != nil {
		return route.Reply{}, err
	}
	reply := route.Text(text)
	reply.Message.Files = []discord.File{{Name: "ruche-" + string(r.Guild) + ".zip", ContentType: "application/zip", Data: archive}}
	return reply, nil
}

func askToErase(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetPersonalData(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	held := found.PersonalData
	if held.PendingErasure != nil {
		return waitingErasure(r, *held.PendingErasure, held.Delay), nil
	}
	embed := discord.Embed{Title: r.T("privacy.question"), Description: lines(r.T("privacy.warning"), whyItWaits(r, held.Delay)), Color: honey}
	var withdrawn string
	if held.Votes > 0 {
		withdrawn = r.N("privacy.votes", held.Votes)
	}
	addField(&embed, r.T("privacy.goes"), "", lines(r.T("privacy.goes_text"), withdrawn))
	erase := func(deleteResources bool, label string) discord.Component {
		return discord.Button(discord.ButtonDanger, route.Path("data", "erase", strconv.FormatBool(deleteResources)), label)
	}
	// Someone with nothing in the library has no choice to make.
	buttons := []discord.Component{erase(false, r.T("privacy.button.erase"))}
	if held.Resources > 0 {
		addField(&embed, r.N("privacy.resources", held.Resources), "", r.T("privacy.resources_text"))
		buttons = []discord.Component{erase(false, r.T("privacy.button.without")), erase(true, r.T("privacy.button.with"))}
	}
	addRemains(r, &embed, held.Kept)
	return route.Embed(embed, discord.Row(append(buttons, discord.Button(discord.ButtonSecondary, "data/keep", r.T("delete.cancel")))...)), nil
}

func eraseData(ctx context.Context, r *route.Request) (route.Reply, error) {
	// One key a panel: a double click would otherwise ask for a second erasure, a month later.
	once := r.Keyed("erasure/" + string(r.Message.ID))
	done, err := api.ErasePersonalData(ctx, once, ownID(r), r.Param("resources") == "true")
	if err != nil {
		return route.Reply{}, err
	}
	erasure := done.ErasePersonalData
	if erasure.Pending != nil {
		return waitingErasure(r, *erasure.Pending, erasure.Delay), nil
	}
	embed := discord.Embed{Title: r.T("privacy.done"), Description: r.T("privacy.done_text"), Color: honey}
	addRemains(r, &embed, erasure.Kept)
	return route.Embed(embed), nil
}

// addRemains says what an erasure leaves. Of what prevents abuse, it names only what the member has.
func addRemains(r *route.Request, embed *discord.Embed, kept api.Remains) {
	var guards []string
	add := func(count int, line string) {
		if count != 0 {
			guards = append(guards, line)
		}
	}
	add(kept.RunningSanctions, r.N("privacy.kept.sanctions", kept.RunningSanctions))
	add(kept.Warnings, r.N("privacy.kept.warnings", kept.Warnings))
	add(kept.NegativeXP, r.T("privacy.kept.xp", "XP", r.Number(kept.NegativeXP)))
	add(kept.Badges, r.N("privacy.kept.badges", kept.Badges))
	addField(embed, r.T("privacy.stays"), "", r.T("privacy.stays_text"))
	addField(embed, r.T("privacy.kept.title"), "\n", guards...)
}

func waitingErasure(r *route.Request, pending api.WaitingErasure, delay *api.ErasureDelay) route.Reply {
	return route.Embed(discord.Embed{
		Title: r.T("privacy.pending"), Color: honey,
		Description: lines(
			r.T("privacy.due", "When", discord.Timestamp(pending.DueAt)),
			r.T("privacy.deletes."+strconv.FormatBool(pending.DeleteResources)),
			whyItWaits(r, delay),
		),
	}, discord.Row(discord.Button(discord.ButtonPrimary, "data/cancel", r.T("privacy.button.cancel"))))
}

func whyItWaits(r *route.Request, delay *api.ErasureDelay) string {
	if delay == nil {
		return ""
	}
	return "⏳ " + r.T("privacy.delay."+string(*delay))
}

func keepData(_ context.Context, r *route.Request) (route.Reply, error) {
	return say(r.T("privacy.untouched"))
}

func cancelErasure(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.CancelErasure(ctx, r.Keyed("erasure/"+string(r.Message.ID)+"/cancel"))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("privacy.cancelled." + strconv.FormatBool(done.CancelErasure)))
}
