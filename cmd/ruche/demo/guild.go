package demo

import (
	"context"
	"slices"
	"strings"
	"time"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

const (
	owner     = "Olga"
	admin     = "Karim"
	moderator = "Maëlle"
	colleague = "Thomas"
	// newcomer has no role, and student has invested no XP yet.
	newcomer = "Noé"
	student  = "Camille"

	adminRole     = "Équipe pédagogique"
	moderatorRole = "Modération"
	memberRole    = "Promo"

	general = "général"
	help    = "entraide"
	logs    = "journal"
	alerts  = "alertes"
)

var (
	// regularNames are those who share, vote and talk, the busiest first.
	regularNames = strings.Fields(`Léa Hugo Camille Inès Maëlle Mehdi Chloé Thomas Jade Lucas Aïcha Karim Manon Théo Alix Zoé
		Nathan Olga Élodie Sofiane Margaux Baptiste Fatou Romain Océane Clément Anaïs Quentin Salomé Émile Capucine Adrien`)
	// lateNames joined that many days ago.
	lateNames = map[string]int{"Jade": 63, "Théo": 63, "Fatou": 49, "Océane": 35, "Salomé": 21, "Émile": 14, "Adrien": 6}
	// extraNames act only in the incidents.
	extraNames = []string{"Dorian", "Gaëtan", "Loïc", "Bastien", "Yanis", "Perrine"}
)

var categories = []struct{ name, about string }{
	{"Web", "HTML, CSS, JavaScript et tout ce qui tourne dans le navigateur."},
	{"Back-end", "Langages, API, tests et architecture."},
	{"Données", "SQL, modélisation et analyse."},
	{"DevOps", "Git, Linux, conteneurs et déploiement."},
	{"Sécurité", "Protéger ses applications et leurs utilisateurs."},
	{"Carrière", "Alternance, entretiens, titre pro et travail en équipe."},
}

// regular is a member who takes part in everyday life.
type regular struct {
	name   string
	joined time.Time
	// zeal is their chance, from 0 to 1, of taking a turn that comes to them.
	zeal float64
}

// createAccounts dates the accounts from years back, since a young one is a sign of cheating.
func (s *School) createAccounts() {
	for _, name := range slices.Concat(regularNames, extraNames, []string{newcomer}) {
		s.clock.set(s.clock.Now().Add(30 * day))
		s.people[name] = s.Sim.CreateUser(name)
	}
}

func (s *School) createGuild() {
	g := s.Sim.CreateGuild("École Alvéole", s.people[owner])
	s.Guild = g
	s.roles[adminRole] = g.CreateRole(adminRole, discordsim.Administrator).ID
	s.roles[moderatorRole] = g.CreateRole(moderatorRole,
		discordsim.ModerateMembers|discordsim.BanMembers|discordsim.ManageMessages|discordsim.ManageThreads).ID
	s.roles[memberRole] = g.CreateRole(memberRole, 0).ID
	botRole := g.InviteBot(discordsim.BotPermissions)

	var parent string
	group := func(name string) {
		parent = g.CreateChannel(discordsim.Channel{Type: discordsim.CategoryChannel, Name: name}).ID
	}
	add := func(kind discordsim.ChannelType, name, topic string, overwrites ...discordsim.Overwrite) {
		s.channels[name] = g.CreateChannel(discordsim.Channel{
			Type: kind, Name: strings.ToLower(name), Topic: topic, ParentID: parent, Overwrites: overwrites,
		}).ID
	}
	group("Vie de l’école")
	add(discordsim.TextChannel, general, "La machine à café de l’école.")
	onlyFor := func(roleIDs ...string) []discordsim.Overwrite {
		overwrites := []discordsim.Overwrite{{ID: g.ID, Deny: discordsim.ViewChannel}}
		for _, id := range roleIDs {
			overwrites = append(overwrites, discordsim.Overwrite{ID: id, Allow: discordsim.ViewChannel})
		}
		return overwrites
	}
	// Members alone read it, so a search result can be shown there.
	add(discordsim.TextChannel, help, "Une question, un bogue : quelqu’un est déjà passé par là.",
		onlyFor(s.roles[memberRole], s.roles[moderatorRole], botRole.ID)...)
	group("Bibliothèque")
	// The forums start nearly as the bot wants them, which spares it rate-limited calls.
	ranked := append(onlyFor(s.roles[memberRole], s.roles[moderatorRole], s.roles[adminRole]), discordsim.Overwrite{
		ID: s.Sim.BotID(), Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel,
	})
	for _, category := range categories {
		add(discordsim.ForumChannel, category.name, category.about, ranked...)
	}
	group("Équipe")
	staffOnly := onlyFor(s.roles[moderatorRole], botRole.ID)
	add(discordsim.TextChannel, alerts, "Les dossiers qui attendent un verdict.", staffOnly...)
	add(discordsim.TextChannel, logs, "Ce que l’équipe doit savoir.", staffOnly...)
}

// setUp does what the bot and /setup would have done on the first day.
func (s *School) setUp(ctx context.Context) {
	s.did(api.RegisterCommunity(ctx, s.api, api.RegisterCommunityInput{
		DiscordID: s.Guild.ID, Name: s.Guild.Name(), OwnerDiscordID: s.people[owner].ID,
	}))
	var roles []api.RoleInput
	for _, role := range s.Guild.Roles() {
		roles = append(roles, api.RoleInput{RoleID: role.ID, Name: role.Name, Administrator: role.Name == adminRole, Managed: role.Managed})
	}
	s.did(api.SyncRoles(ctx, s.api, roles))
	s.join(ctx, owner, adminRole)

	olga := s.as(owner)
	s.did(api.MapRole(ctx, olga, s.roles[memberRole], api.RankMember))
	s.did(api.MapRole(ctx, olga, s.roles[moderatorRole], api.RankModerator))
	s.did(api.UpdateCommunity(ctx, olga, api.UpdateCommunityInput{
		TimeZone: new(timeZone), LogChannelID: new(s.channels[logs]), AlertChannelID: new(s.channels[alerts]),
	}))
	for _, category := range categories {
		created, err := api.CreateCategory(ctx, olga, api.CreateCategoryInput{
			Name: category.name, Description: &category.about, ForumID: new(s.channels[category.name]),
		})
		s.check(err)
		s.categories[category.name] = created.CreateCategory.Id
	}
	var listed struct{ ReportCategories []struct{ ID, Key string } }
	s.ask(ctx, olga, `{ reportCategories { id key } }`, nil, &listed)
	for _, reason := range listed.ReportCategories {
		s.reasons[reason.Key] = reason.ID
	}
}

func (s *School) planArrivals() {
	staff := map[string]string{admin: adminRole, moderator: moderatorRole, colleague: moderatorRole}
	for i, name := range slices.Concat(regularNames, extraNames) {
		joined := s.ago(historyDays, 8.5+float64(i)/100)
		if days, late := lateNames[name]; late {
			joined = s.ago(days, 8.5+float64(i)/100)
		}
		if i < len(regularNames) {
			s.regulars = append(s.regulars, regular{name, joined, 5 / float64(5+i)})
		}
		s.at(joined, func(ctx context.Context) {
			if role, isStaff := staff[name]; isStaff {
				s.join(ctx, name, memberRole, role)
			} else if name != owner {
				s.join(ctx, name, memberRole)
			}
			if name != student && i < len(regularNames) {
				s.did(api.SetPreferences(ctx, s.as(name), api.PreferencesInput{AutoLevelUp: new(true)}))
			}
		})
	}
	s.at(s.ago(1, 17), func(ctx context.Context) { s.join(ctx, newcomer) })
	s.at(s.ago(26, 18), func(ctx context.Context) {
		s.check(s.people["Perrine"].Leave(s.Guild))
		s.did(api.RemoveMember(ctx, s.api, s.people["Perrine"].ID))
	})
}

// join brings someone into the guild and into Ruche.
func (s *School) join(ctx context.Context, name string, roles ...string) {
	person := s.people[name]
	s.check(person.Join(s.Guild))
	for _, role := range roles {
		s.check(s.Guild.GiveRole(person.ID, s.roles[role]))
	}
	member, _ := s.Guild.Member(person.ID)
	s.did(api.SyncMember(ctx, s.api, api.SyncMemberInput{DiscordID: person.ID, Name: name, RoleIDs: member.Roles, JoinedAt: &member.JoinedAt}))
}

// someone picks a regular who has joined by then, the busy ones more often.
func (s *School) someone(at time.Time) string {
	for {
		if r := pick(s, s.regulars); r.joined.Before(at) && s.random.Float64() < r.zeal {
			return r.name
		}
	}
}
