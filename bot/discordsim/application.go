package discordsim

func (s *Sim) getGateway(*call) (any, error) { return object{"url": s.gatewayURL()}, nil }

func (s *Sim) getBotGateway(*call) (any, error) {
	const dailyIdentifies = 1000
	return object{
		"url": s.gatewayURL(), "shards": 1,
		"session_start_limit": object{
			"total": dailyIdentifies, "remaining": max(dailyIdentifies-s.gateway.stats.Identifies, 0),
			"reset_after": 24 * 60 * 60 * 1000, "max_concurrency": 1,
		},
	}, nil
}

func (s *Sim) getUser(c *call) (any, error) {
	if person := s.people[c.PathValue("user_id")]; person != nil {
		return person.user, nil
	}
	return nil, UnknownUser
}

func (s *Sim) getApplication(*call) (any, error) {
	return object{
		"id": s.bot.ID, "name": s.bot.Username, "description": "", "bot": s.bot,
		"bot_public": true, "flags": s.applicationFlags(),
	}, nil
}

// applicationFlags shows the privileged intents by their "limited" flags, which
// are those of an application that has not needed Discord's review.
func (s *Sim) applicationFlags() (flags int) {
	for intent, flag := range map[Intents]int{
		IntentGuildPresences: 1 << 13, IntentGuildMembers: 1 << 15, IntentMessageContent: 1 << 19,
	} {
		if !s.denied.has(intent) {
			flags |= flag
		}
	}
	return flags
}
