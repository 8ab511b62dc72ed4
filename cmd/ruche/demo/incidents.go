package demo

import (
	"context"
	"errors"
	"fmt"
	"time"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// witnesses report, in this order. They were all there on the first day.
var witnesses = []string{"Léa", "Mehdi", "Inès", "Hugo", "Aïcha"}

func (s *School) planIncidents() {
	s.planBlacklist()
	s.planDecidedCases()
	s.planOpenCases()
	s.planCheating()
	s.planSanctions()
	s.planHousekeeping()
}

func (s *School) planBlacklist() {
	s.at(s.ago(historyDays-1, 9), func(ctx context.Context) {
		for _, entry := range []api.AddBlacklistEntryInput{
			{Kind: api.BlacklistKindWord, Value: "casino"}, {Kind: api.BlacklistKindWord, Value: "warez"},
			{Kind: api.BlacklistKindPhrase, Value: "argent facile"}, {Kind: api.BlacklistKindDomain, Value: "paris-sportifs.example"},
		} {
			s.did(api.AddBlacklistEntry(ctx, s.as(moderator), entry))
		}
	})
	for i, title := range []string{"Le meilleur c4s1no en ligne", "Argent facile pour étudiants", "Mon site de w a r e z", "Bonus CASINO du jour"} {
		s.at(s.ago(68-22*i, 21.5), func(ctx context.Context) {
			_, err := s.tryToShare(ctx, "Dorian", resource{"Carrière", title, "bon plan", "Inscris-toi avec mon code."})
			if api.CodeOf(err) != api.CodeBlacklisted {
				s.check(errors.Join(fmt.Errorf("the blacklist didn't stop %q", title), err))
			}
		})
	}
}

func (s *School) planDecidedCases() {
	advert := resource{"Carrière", "Deviens dev senior en 7 jours", "reconversion", "Ma formation à 990 €, places limitées. Écris-moi en privé."}
	s.reportResource(s.ago(75, 11), "Dorian", advert, "spam", "C’est une publicité.", "", "Il m’a aussi écrit en privé.")
	s.decide(s.ago(74, 9.5), moderator, "Dorian", api.DecideCaseInput{
		Verdict: api.VerdictUpheld, RemoveTarget: new(true), Reason: new("La bibliothèque n’accueille pas de publicité."),
	})

	s.reportMessage(s.ago(58, 15), line{help, "Gaëtan", "Si tu ne comprends pas ça, change de métier."}, "harassment", "Adressé à un débutant.", "", "", "", "")
	s.decide(s.ago(58, 17.5), colleague, "Gaëtan", api.DecideCaseInput{
		Verdict: api.VerdictUpheld, RemoveTarget: new(true), Reason: new("Propos blessants dans le salon d’entraide."), Ladder: new("sanction"),
	})
	s.serve(s.ago(58, 17.5), day)

	paid := resource{"Web", "Un cours complet sur les animations", "CSS", "Les trois premiers chapitres sont gratuits, et suffisent pour le brief."}
	s.reportResource(s.ago(47, 10), "Perrine", paid, "other", "La suite est payante.")
	s.decide(s.ago(46, 14), moderator, "Perrine", api.DecideCaseInput{Verdict: api.VerdictDismissed, Reason: new("La description le dit clairement.")})

	tabs := resource{"Back-end", "Tabulations ou espaces : laisser l’outil choisir", "débutant", "Un formateur automatique, et le débat est clos."}
	shared := s.share(s.ago(19, 10), "Manon", tabs)
	s.at(s.ago(19, 16), func(ctx context.Context) {
		s.did(api.ReportResource(ctx, s.as("Gaëtan"), api.ReportResourceInput{ResourceID: *shared, CategoryID: s.reasons["illegal"], Comment: new("Pas d’accord.")}))
	})
	s.decide(s.ago(19, 16.5), admin, "Manon", api.DecideCaseInput{Verdict: api.VerdictUnjustified, Reason: new("Un désaccord n’est pas un contenu illégal.")})
}

func (s *School) planOpenCases() {
	referral := resource{"DevOps", "Un hébergeur pas cher, avec mon parrainage", "déploiement", "Passe par mon lien : un mois offert pour toi, et pour moi."}
	s.reportResource(s.ago(3, 14), "Loïc", referral, "spam", "Lien de parrainage.", "")
	s.reportMessage(s.ago(1, 11), line{general, "Gaëtan", "Vu le niveau de ton groupe, Lucas, inutile de venir à la soutenance."},
		"harassment", "Ce n’est pas la première fois.", "", "Lucas l’a très mal pris.", "", "")
	pirated := resource{"Back-end", "Tous les livres de la formation en PDF", "Java,Python", "Quarante livres payants, scannés. À récupérer avant que ça saute."}
	s.reportResource(s.ago(1, 16), "Dorian", pirated, "illegal", "Ces livres sont sous droit d’auteur.", "")
}

// planCheating has one member share and delete in a loop, which is judged, and another vote for himself from second
// accounts, which is still open.
func (s *School) planCheating() {
	detect := func(ctx context.Context) { s.ask(ctx, s.as(moderator), `mutation { detectCheating { id } }`, nil, nil) }
	for i := range 6 {
		id := s.share(s.ago(41-i, 22), "Loïc", resource{"Web", fmt.Sprintf("Lien du jour %d", i+1), "débutant", "À voir."})
		s.at(s.ago(41-i, 22.1), func(ctx context.Context) { s.did(api.DeleteResource(ctx, s.as("Loïc"), *id, nil)) })
	}
	s.at(s.ago(36, 22.2), detect)
	s.decide(s.ago(35, 10), colleague, "Loïc", api.DecideCaseInput{Verdict: api.VerdictUpheld, Reason: new("Six partages supprimés aussitôt, pour les quêtes.")})

	accounts := []string{"bast_dev", "b4stien", "codeur2027"}
	for i, name := range accounts {
		s.at(s.ago(4, 20+float64(i)/10), func(ctx context.Context) {
			s.people[name] = s.Sim.CreateUser(name)
			s.join(ctx, name, memberRole)
		})
	}
	for i, subject := range []string{"HTML", "CSS", "JavaScript", "React"} {
		id := s.share(s.ago(8-i, 19), "Bastien", resource{"Web", "Mes notes sur " + subject, subject, "Mes notes de cours, en vrac."})
		for j, name := range accounts {
			s.vote(s.ago(2, 23+float64(4*j+i)/100), name, id, api.VoteValueUseful)
		}
	}
	s.at(s.ago(2, 23.3), detect)
}

// planSanctions gives only timeouts: setting up the ban role or the jail would keep the bot busy for seconds more.
func (s *School) planSanctions() {
	s.sanction(s.ago(31, 10), moderator, "ban", "Dorian", "Publicité en message privé, malgré un rappel.")
	s.serve(s.ago(31, 10), day)
	s.appeal(s.ago(31, 12), "Dorian", "Je voulais seulement rendre service.")
	s.answer(s.ago(31, 15), false, "Douze personnes ont reçu le même message.")

	s.sanction(s.ago(23, 14), colleague, "sanction", "Yanis", "Liens douteux envoyés dans tous les salons.")
	s.serve(s.ago(23, 14), 3*time.Hour)
	s.appeal(s.ago(23, 15), "Yanis", "Mon compte a été piraté. J’ai changé de mot de passe et activé la double authentification.")
	s.answer(s.ago(23, 16.5), true, "Merci d’avoir réagi vite. Bon retour parmi nous.")

	s.sanction(s.ago(15, 9.5), moderator, "sanction", "Dorian", "Nouvelle vague de publicité.")
	s.serve(s.ago(15, 9.5), day)

	// These two are still in force, so the real bot carries them out.
	s.sanction(s.today.Add(-3*time.Hour), admin, "ban", "Loïc", "Liens de parrainage en message privé.")
	s.sanction(s.today.Add(-2*time.Hour), colleague, "sanction", "Gaëtan", "Moqueries répétées pendant la revue de code.")
	s.appeal(s.today.Add(-time.Hour), "Gaëtan", "J’ai été maladroit et je me suis excusé auprès du groupe. Une semaine, c’est long juste avant la soutenance.")
}

// planHousekeeping gives the library an edit, a useless vote and an obsolete resource, and the admins suggestions.
func (s *School) planHousekeeping() {
	notes := s.share(s.ago(12, 15), student, resource{"Données", "Les jointures, dessinées une à une", "SQL,débutant", "Un schéma et une requête pour chacune."})
	for i, voter := range witnesses {
		s.vote(s.ago(11, 10+float64(i)), voter, notes, api.VoteValueUseful)
	}
	s.vote(s.ago(10, 14), "Nathan", notes, api.VoteValueUseless)

	old := s.share(s.ago(84, 14), "Romain", resource{"Web", "Démarrer avec AngularJS", "JavaScript", "Contrôleurs, directives et services, pas à pas."})
	s.at(s.ago(52, 11), func(ctx context.Context) { s.did(api.MarkObsolete(ctx, s.as("Léa"), *old)) })

	guide := s.share(s.ago(historyDays, 9), admin, resource{"DevOps", "Installer son poste de travail", "débutant,Git", "Éditeur, terminal et Git : tout pour le premier jour."})
	for i, voter := range witnesses {
		s.vote(s.ago(historyDays, 10+float64(i)), voter, guide, api.VoteValueUseful)
	}
	s.at(s.ago(62, 9), func(ctx context.Context) {
		s.did(api.UpdateResource(ctx, s.as(admin), *guide, api.UpdateResourceInput{
			Description: new("Éditeur, terminal, Git et Docker : tout pour le premier jour, sous Linux, macOS et Windows."),
		}))
	})
	s.at(s.ago(28, 17), func(ctx context.Context) {
		s.did(api.AdjustXP(ctx, s.as(owner), s.people["Aïcha"].ID, 200, "Pour l’atelier Git de vendredi."))
	})
	s.at(s.ago(55, 12), func(ctx context.Context) {
		made, err := api.Suggest(ctx, s.as("Hugo"), "Un tag « titre pro » pour retrouver tout ce qui concerne l’examen.")
		s.check(err)
		s.did(api.DecideSuggestion(ctx, s.as(owner), made.Suggest.Id, true, new("Bonne idée.")))
	})
	s.at(s.ago(2, 12), func(ctx context.Context) {
		s.did(api.Suggest(ctx, s.as("Zoé"), "Un récapitulatif des meilleures ressources de la semaine, chaque lundi."))
	})
}

// reportResource plans a share, then a report for each comment.
func (s *School) reportResource(at time.Time, author string, r resource, reason string, comments ...string) {
	id := s.share(at, author, r)
	s.witness(at, comments, func(ctx context.Context, reporter api.Client, comment *string) {
		s.did(api.ReportResource(ctx, reporter, api.ReportResourceInput{ResourceID: *id, CategoryID: s.reasons[reason], Comment: comment}))
	})
}

// reportMessage plans a message, then a report for each comment.
func (s *School) reportMessage(at time.Time, said line, reason string, comments ...string) {
	var sent discordsim.Message
	s.at(at, func(context.Context) {
		var err error
		sent, err = s.people[said.author].Send(s.channels[said.channel], said.text)
		s.check(err)
	})
	s.witness(at, comments, func(ctx context.Context, reporter api.Client, comment *string) {
		s.did(api.ReportMessage(ctx, reporter, api.ReportMessageInput{
			ChannelID: sent.ChannelID, MessageID: sent.ID, AuthorDiscordID: sent.Author.ID, AuthorName: said.author, Text: said.text,
			CategoryID: s.reasons[reason], Comment: comment,
		}))
	})
}

func (s *School) witness(after time.Time, comments []string, report func(ctx context.Context, reporter api.Client, comment *string)) {
	for i, text := range comments {
		var comment *string
		if text != "" {
			comment = &text
		}
		s.at(after.Add(time.Duration(7+13*i)*time.Minute), func(ctx context.Context) { report(ctx, s.as(witnesses[i]), comment) })
	}
}
