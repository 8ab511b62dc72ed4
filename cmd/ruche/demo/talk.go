package demo

import (
	"context"
	"time"
)

// line is something that a member says.
type line struct{ channel, author, text string }

// conversations are those of the last days, one a day.
var conversations = [][]line{{
	{general, owner, "Bonjour à tous ! Les soutenances blanches auront lieu jeudi prochain, par groupes de quatre."},
	{general, "Hugo", "On présente le projet fil rouge ou le dernier brief ?"},
	{general, owner, "Le fil rouge. Dix minutes de démo, dix minutes de questions."},
}, {
	{help, "Inès", "Mon `fetch` marche dans le terminal mais pas dans le navigateur, une idée ?"},
	{help, "Mehdi", "Ça sent le CORS. Que dit la console ?"},
	{help, "Inès", "C’était ça, il manquait un en-tête côté serveur. Merci !"},
}, {
	{general, admin, "Rappel : un bon lien trouvé pendant ta veille a sa place dans la bibliothèque, avec `/partager`."},
	{general, "Léa", "Et votez sur ceux qui vous ont servi, ça aide les suivants à trier 🙂"},
}, {
	{help, "Lucas", "J’ai commité sur main au lieu de ma branche. C’est grave ?"},
	{help, colleague, "Pas tant que tu n’as rien poussé. Crée ta branche maintenant, on regarde la suite ensemble."},
}, {
	{general, "Chloé", "J’ai signé mon alternance ce matin 🎉"},
	{general, student, "Bravo Chloé ! Tu nous raconteras l’entretien ?"},
	{general, "Chloé", "Promis, à la pause de midi."},
}}

// smallTalk needs no context, so anyone can say it at any time.
var smallTalk = map[string][]string{
	general: {
		"Quelqu’un pour un café ?", "Tous mes tests passent, je n’ose plus toucher à rien.", "Qui présente sa veille vendredi ?",
		"La salle du fond est libre pour répéter.", "Première mise en production réussie 🚀", "Il reste des chouquettes à l’accueil.",
		"Deux heures de recherche pour un point-virgule.", "Je cherche un binôme pour le prochain kata.",
	},
	help: {
		"Quelqu’un peut relire ma requête SQL ?", "Mon conteneur redémarre en boucle, par où commencer ?",
		"Trouvé : j’avais oublié un `await`.", "Vous rangez où vos variables d’environnement ?",
		"Je suis dispo une demi-heure si quelqu’un bloque sur le brief.", "Pense à `/chercher`, il y a déjà un bon tuto là-dessus.",
	},
}

func (s *School) planTalk() {
	for i, conversation := range conversations {
		at := s.ago(len(conversations)-i, 10)
		for _, said := range conversation {
			at = at.Add(time.Duration(1+s.random.IntN(6)) * time.Minute)
			s.at(at, func(context.Context) { s.did(s.people[said.author].Send(s.channels[said.channel], said.text)) })
		}
	}
}
