package store

import (
	"context"
	"slices"

	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/fault"
)

// Authenticate reads whom credentials stand for now. It refuses those of a guild that isn't allowed.
func (s *Store) Authenticate(ctx context.Context, credentials auth.Credentials) (*auth.Viewer, error) {
	viewer, err := auth.Authenticate(ctx, s.DB, credentials, s.Now())
	if err != nil {
		return viewer, err
	}
	if viewer.Community != nil {
		return viewer, s.MustAllow(viewer.Community.DiscordID)
	}
	if named, _ := core.ParseSnowflake(credentials.Community); named != 0 {
		return viewer, s.MustAllow(named)
	}
	return viewer, nil
}

// MustAllow refuses a guild that the operator has left out of their list.
func (s *Store) MustAllow(guild core.Snowflake) error {
	if len(s.allowed) == 0 || slices.Contains(s.allowed, guild) {
		return nil
	}
	return fault.New(fault.Forbidden,
		"This installation of Ruche doesn’t serve this guild. Ask whoever runs it to add %s to the allowed guilds.",
		"Cette installation de Ruche ne sert pas ce serveur. Demande à la personne qui l’héberge d’ajouter %s aux serveurs autorisés.",
		guild.String()).With("notAllowed", true)
}
