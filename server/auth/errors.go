package auth

import (
	"ruche/ent/core"
	"ruche/server/fault"
)

func errSignIn() error {
	return fault.New(fault.Unauthenticated,
		"Sign in first, or send a token in the Authorization header, after “Bearer”.",
		"Connecte-toi d’abord, ou envoie un jeton dans l’en-tête Authorization, après « Bearer ».")
}

func errBadToken() error {
	return fault.New(fault.Unauthenticated,
		"This token is unknown or has been revoked. Make one with “ruche token create”.",
		"Ce jeton est inconnu ou a été révoqué. Crée un jeton avec « ruche token create ».")
}

func errBadHeader(name string) error {
	return fault.Named(name, name, name).Invalid(
		"give a Discord id, made of up to 19 digits.", "donne un identifiant Discord, de 19 chiffres au plus.")
}

func errNoCommunity() error {
	return fault.Named("Ruche-Community", "Ruche-Community", "Ruche-Community").Invalid(
		"name the community with this header, by its guild id.", "désigne la communauté avec cet en-tête, par l’identifiant de son serveur.")
}

func errUnknownCommunity() error {
	return fault.New(fault.NotFound,
		"Ruche doesn’t know this community yet. The bot registers it on joining the guild.",
		"Ruche ne connaît pas encore cette communauté. Le bot l’inscrit en rejoignant le serveur.").With("unknown", "community")
}

func errUnknownActor() error {
	return fault.New(fault.Forbidden,
		"Ruche doesn’t know this member yet. Try again once the bot has synced them.",
		"Ruche ne connaît pas encore ce membre. Réessaie quand le bot l’aura synchronisé.").With("unknown", "actor")
}

func errOtherCommunity() error {
	return fault.New(fault.Forbidden,
		"This token belongs to another community. Leave out the Ruche-Community header.",
		"Ce jeton appartient à une autre communauté. Retire l’en-tête Ruche-Community.")
}

func errNotABot() error {
	return fault.New(fault.Forbidden,
		"Only a bot token may name an actor. Leave out the Ruche-Actor header.",
		"Seul un jeton de bot peut désigner un acteur. Retire l’en-tête Ruche-Actor.")
}

func errBotOnly() error {
	return fault.New(fault.Forbidden,
		"Only the bot does this: use a bot token, with no Ruche-Actor header.",
		"Seul le bot fait cela : utilise un jeton de bot, sans en-tête Ruche-Actor.")
}

func errNoActor() error {
	return fault.New(fault.Forbidden,
		"A member must do this: name them with the Ruche-Actor header.",
		"Un membre doit le faire : désigne-le avec l’en-tête Ruche-Actor.")
}

func errReadOnly() error {
	return fault.New(fault.Forbidden,
		"This token only reads. Use one with the member scope.",
		"Ce jeton ne permet que de lire. Utilise un jeton de portée member.")
}

func errTimedOut() error {
	return fault.New(fault.Forbidden,
		"You are timed out. Try again when that has ended.",
		"Tu es sous le coup d’une exclusion temporaire. Réessaie quand elle aura pris fin.")
}

func errSanctioned() error {
	return fault.New(fault.Forbidden,
		"You can’t do this while you are sanctioned. To appeal, use the link in the bot’s message.",
		"Tu ne peux pas le faire tant que ta sanction est en cours. Pour faire appel, utilise le lien du message du bot.")
}

func errCode() error {
	return fault.New(fault.Forbidden, "Accept the village’s code first: /village code shows it.", "Accepte d’abord le code du village : /village code l’affiche.")
}

func errRank(needed core.Rank) error {
	switch needed {
	case core.Newcomer:
		return fault.New(fault.Forbidden, "Join the guild first.", "Rejoins d’abord le serveur.")
	case core.Member:
		return fault.New(fault.Forbidden,
			"This is for admitted members. Ask the staff for the member role.",
			"C’est réservé aux membres admis. Demande le rôle de membre à l’équipe.")
	case core.Moderator:
		return fault.New(fault.Forbidden,
			"This is for the staff. Ask a moderator.", "C’est réservé à l’équipe. Adresse-toi à la modération.")
	case core.Owner:
		return fault.New(fault.Forbidden, "Only the guild’s owner does this.", "C’est réservé au propriétaire du serveur.")
	default:
		return fault.New(fault.Forbidden,
			"This is for admins. Ask one of them.", "C’est réservé aux admins. Adresse-toi à l’un d’eux.")
	}
}

func errFromDiscord() error {
	return fault.New(fault.Forbidden, "Do this from Discord.", "Fais-le depuis Discord.")
}
