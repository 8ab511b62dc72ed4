package discordsim

import (
	"net/http"
	"strings"
)

const apiPrefix = "/api/v10"

// handler serves a route under the simulator's lock. Its result is sent as
// JSON, or as 204 if it is nil; it is ignored when there is an error.
type handler func(*call) (any, error)

// routes is the REST API. Wildcards have the names that Discord's schema gives
// them, and [Sim.resolvePath] looks up the common ones before a handler runs.
func (s *Sim) routes() map[string]handler {
	return map[string]handler{
		"GET /gateway":                 s.getGateway,
		"GET /gateway/bot":             s.getBotGateway,
		"GET /applications/@me":        s.getApplication,
		"GET /oauth2/applications/@me": s.getApplication,
		"GET /users/{user_id}":         s.getUser,
		"POST /users/@me/channels":     s.openDM,

		"GET /applications/{application_id}/commands":                   s.listCommands,
		"PUT /applications/{application_id}/commands":                   s.overwriteCommands,
		"GET /applications/{application_id}/guilds/{guild_id}/commands": s.listCommands,
		"PUT /applications/{application_id}/guilds/{guild_id}/commands": s.overwriteCommands,

		"GET /guilds/{guild_id}":                                      s.getGuild,
		"GET /guilds/{guild_id}/channels":                             s.listChannels,
		"POST /guilds/{guild_id}/channels":                            s.createChannel,
		"GET /guilds/{guild_id}/threads/active":                       s.listActiveThreads,
		"GET /guilds/{guild_id}/roles":                                s.listRoles,
		"POST /guilds/{guild_id}/roles":                               s.createRole,
		"PATCH /guilds/{guild_id}/roles/{role_id}":                    s.patchRole,
		"DELETE /guilds/{guild_id}/roles/{role_id}":                   s.deleteRole,
		"GET /guilds/{guild_id}/members":                              s.listMembers,
		"GET /guilds/{guild_id}/members/{user_id}":                    s.getMember,
		"PATCH /guilds/{guild_id}/members/{user_id}":                  s.patchMember,
		"PUT /guilds/{guild_id}/members/{user_id}/roles/{role_id}":    s.putMemberRole,
		"DELETE /guilds/{guild_id}/members/{user_id}/roles/{role_id}": s.deleteMemberRole,
		"GET /guilds/{guild_id}/bans":                                 s.listBans,
		"GET /guilds/{guild_id}/bans/{user_id}":                       s.getBan,
		"PUT /guilds/{guild_id}/bans/{user_id}":                       s.putBan,
		"DELETE /guilds/{guild_id}/bans/{user_id}":                    s.deleteBan,

		"GET /channels/{channel_id}":                               s.getChannel,
		"PATCH /channels/{channel_id}":                             s.patchChannel,
		"DELETE /channels/{channel_id}":                            s.deleteChannel,
		"PUT /channels/{channel_id}/permissions/{overwrite_id}":    s.putOverwrite,
		"DELETE /channels/{channel_id}/permissions/{overwrite_id}": s.deleteOverwrite,
		"POST /channels/{channel_id}/threads":                      s.createPost,
		"GET /channels/{channel_id}/threads/archived/public":       s.listArchivedThreads,
		"GET /channels/{channel_id}/messages":                      s.listMessages,
		"POST /channels/{channel_id}/messages":                     s.createMessage,
		"GET /channels/{channel_id}/messages/{message_id}":         s.getMessage,
		"PATCH /channels/{channel_id}/messages/{message_id}":       s.patchMessage,
		"DELETE /channels/{channel_id}/messages/{message_id}":      s.deleteMessage,

		"POST /interactions/{interaction_id}/{interaction_token}/callback":    s.createCallback,
		"POST /webhooks/{webhook_id}/{webhook_token}":                         s.createFollowUp,
		"GET /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}":    s.onWebhookMessage(s.getReply),
		"PATCH /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}":  s.onWebhookMessage(s.patchReply),
		"DELETE /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}": s.onWebhookMessage(s.deleteReply),
	}
}

func (s *Sim) handler() http.Handler {
	mux := http.NewServeMux()
	for route, handle := range s.routes() {
		mux.Handle(strings.Replace(route, " ", " "+apiPrefix, 1), s.serve(namingItself(s.guard(route, handle))))
	}
	mux.Handle("GET /oauth2/authorize", s.serve(s.onAuthorization(s.askConsent)))
	mux.Handle("POST /oauth2/authorize", s.serve(s.onAuthorization(s.takeConsent)))
	mux.Handle("POST /api/oauth2/token", s.serve(namingItself(s.exchangeCode)))
	mux.Handle("POST "+apiPrefix+"/oauth2/token", s.serve(namingItself(s.exchangeCode)))
	mux.Handle("GET "+apiPrefix+"/users/@me", s.serve(namingItself(s.getOwnUser)))
	mux.Handle("GET /attachments/{in}/{attachment_id}/{filename}", s.serve(s.downloadAttachment))
	mux.HandleFunc("GET "+gatewayPath, s.serveGateway)
	mux.HandleFunc("GET "+gatewayPath+"/{$}", s.serveGateway)
	mux.Handle("/", s.serve(func(*call) (any, error) { return nil, unknownRoute{} }))
	return mux
}

// needsBotToken is false for the routes that are public or carry their own token.
func needsBotToken(route string) bool {
	return route != "GET /gateway" && !strings.Contains(route, "_token}")
}
