package playground

import (
	"net/http"

	"golang.org/x/text/language"
)

var languages = language.NewMatcher([]language.Tag{language.English, language.French})

// languageOf is the language of the browser, which stands for that of the Discord client.
func languageOf(r *http.Request) string {
	_, index := language.MatchStrings(languages, r.Header.Get("Accept-Language"))
	return []string{"en", "fr"}[index]
}

// T is one of the page's own texts.
func (v *visit) T(key string) string {
	if v.Language == "fr" {
		return texts[key].fr
	}
	return texts[key].en
}

var texts = map[string]struct{ en, fr string }{
	"locale":      {"en-GB", "fr"},
	"time_layout": {"2 Jan 2006, 15:04", "02/01/2006 15:04"},
	"kilobytes":   {"kB", "ko"},

	"simulated": {"Simulated Discord", "Discord simulé"},
	"play_as":   {"Play as", "Incarner"},
	"switch":    {"Switch", "Changer"},
	"channels":  {"Channels", "Salons"},
	"private":   {"Private messages", "Messages privés"},
	"members":   {"Members and roles", "Membres et rôles"},
	"offline":   {"The simulator no longer answers.", "Le simulateur ne répond plus."},

	"messages":    {"Messages", "Messages"},
	"no_messages": {"No message here yet.", "Aucun message ici pour l’instant."},
	"no_posts":    {"No post here yet.", "Aucun post ici pour l’instant."},
	"message":     {"Message", "Message"},
	"write":       {"A message, a @name, or a /command", "Un message, un @nom, ou une /commande"},
	"send":        {"Send", "Envoyer"},
	"files":       {"Files", "Fichiers"},
	"commands":    {"Commands", "Commandes"},
	"no_commands": {"No command is offered here.", "Aucune commande n’est proposée ici."},
	"more":        {"More actions", "Plus d’actions"},
	"delete":      {"Delete the message", "Supprimer le message"},
	"edited":      {"edited", "modifié"},
	"thinking":    {"is thinking…", "réfléchit…"},
	"ephemeral":   {"Only you can see this", "Il n’y a que toi qui vois ceci"},
	"dismiss":     {"Dismiss", "Masquer"},
	"unknown":     {"unknown", "inconnu"},

	"new_post": {"New post", "Nouveau post"},
	"title":    {"Title", "Titre"},
	"tags":     {"Tags", "Tags"},
	"publish":  {"Post", "Publier"},
	"run":      {"Run", "Lancer"},
	"submit":   {"Submit", "Valider"},
	"choose":   {"Choose", "Choisir"},
	"close":    {"Close", "Fermer"},
	"optional": {"optional", "facultatif"},
	"yes":      {"Yes", "Oui"},
	"no":       {"No", "Non"},

	"member":     {"Member", "Membre"},
	"role":       {"Role", "Rôle"},
	"give":       {"Give the role", "Donner le rôle"},
	"take":       {"Take the role", "Retirer le rôle"},
	"owner_only": {"Play as the owner to give and take roles.", "Incarne la personne propriétaire pour donner et retirer des rôles."},
	"owner":      {"owner", "propriétaire"},
	"absent":     {"not in the server", "hors du serveur"},
	"timed_out":  {"timed out", "en exclusion temporaire"},

	"bans":         {"Bans", "Bannissements"},
	"banned":       {"banned", "sous bannissement"},
	"no_bans":      {"Nobody is banned.", "Aucun bannissement en cours."},
	"no_reason":    {"No reason given", "Aucun motif"},
	"unban":        {"Lift the ban", "Lever le bannissement"},
	"banners_only": {"Play as the owner, or as someone who may ban, to see the bans.", "Incarne la personne propriétaire, ou quelqu’un qui peut bannir, pour voir les bannissements."},
	"you_absent":   {"You aren’t in this server.", "Tu n’es pas dans ce serveur."},
	"you_banned":   {"You are banned from this server. You can join again once the ban is lifted.", "Un bannissement t’exclut de ce serveur. Tu pourras le rejoindre quand il sera levé."},
	"join":         {"Join the server", "Rejoindre le serveur"},
	"leave":        {"Leave the server", "Quitter le serveur"},

	"nobody":      {"Nobody has that name.", "Personne ne porte ce nom."},
	"hidden":      {"That channel is gone, or this member can’t see it.", "Ce salon n’existe plus, ou ce membre ne peut pas le voir."},
	"refused":     {"Discord refuses: ", "Discord refuse : "},
	"no_reply":    {"The application did not respond.", "L’application n’a pas répondu."},
	"closed_form": {"this form is no longer open", "ce formulaire n’est plus ouvert"},
}
