package discordsim

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"os"
	"path"
	"strings"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

// specURL names the document for the compiler. Nothing is fetched from it.
const specURL = "file:///discord-openapi.json"

// Spec is Discord's OpenAPI description, compiled. Simulators can share one.
//
// It adds to the simulator's own rules and replaces none. Where the schema is
// looser than Discord's documentation (tag names, content, rows, modal items),
// or cannot express a rule, those rules still refuse the request.
type Spec struct {
	// schemas is keyed by route, and by name for the branches of a union.
	schemas map[string]*jsonschema.Schema
}

// LoadSpec reads and compiles the openapi.json of discord/discord-api-spec, or
// a part of it that has the simulated routes.
func LoadSpec(file string) (*Spec, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("discordsim: %w", err)
	}
	spec, err := compileSpec(data)
	if err != nil {
		return nil, fmt.Errorf("discordsim: %s: %w", file, err)
	}
	return spec, nil
}

func compileSpec(data []byte) (*Spec, error) {
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	relax(document)
	compiler := jsonschema.NewCompiler()
	compiler.DefaultDraft(jsonschema.Draft2020)
	if err := compiler.AddResource(specURL, document); err != nil {
		return nil, err
	}
	spec := &Spec{schemas: map[string]*jsonschema.Schema{}}
	for key, pointer := range bodySchemas(document) {
		if spec.schemas[key], err = compiler.Compile(specURL + pointer); err != nil {
			return nil, err
		}
	}
	if len(spec.schemas) == 0 {
		return nil, errors.New("it describes none of Discord's routes")
	}
	return spec, nil
}

// bodySchemas locates the schemas of the simulated routes' bodies.
func bodySchemas(document any) map[string]string {
	pointers := map[string]string{}
	for route := range new(Sim).routes() {
		method, template, _ := strings.Cut(route, " ")
		keys := []string{"paths", template, strings.ToLower(method), "requestBody", "content", "application/json", "schema"}
		schema := dig(document, keys...)
		if schema == nil {
			continue
		}
		pointers[route] = "#"
		for _, key := range keys {
			pointers[route] += "/" + url.PathEscape(strings.ReplaceAll(key, "/", "~1"))
		}
		branches, _ := schema["anyOf"].([]any)
		for _, branch := range branches {
			if ref, ok := dig(branch)["$ref"].(string); ok {
				pointers[path.Base(ref)] = ref
			}
		}
	}
	return pointers
}

// dig returns the object at a path of keys, or nil.
func dig(node any, keys ...string) object {
	found, _ := node.(object)
	for _, key := range keys {
		found, _ = found[key].(object)
	}
	return found
}

// relax makes the schema accept what the API is documented to: permissions as
// strings, and an upload's index as a number. It also leaves a forum's 21st tag
// to the rule that has its error code.
func relax(document any) {
	if id := dig(document, "components", "schemas", "MessageAttachmentRequest", "properties", "id"); id != nil {
		acceptDigits(id)
	}
	eachObject(document, func(node object) {
		properties := dig(node, "properties")
		for _, name := range []string{"permissions", "default_member_permissions", "allow", "deny"} {
			if property := dig(properties, name); property != nil {
				acceptDigits(property)
			}
		}
		delete(dig(properties, "available_tags"), "maxItems")
	})
}

func acceptDigits(schema object) {
	delete(schema, "$ref")
	maps.Copy(schema, object{"type": []any{"integer", "string", "null"}, "pattern": "^[0-9]+$"})
}

func eachObject(node any, visit func(object)) {
	switch node := node.(type) {
	case object:
		visit(node)
		for _, child := range node {
			eachObject(child, visit)
		}
	case []any:
		for _, child := range node {
			eachObject(child, visit)
		}
	}
}

// branch names the part of a route's union that applies to a call, if the route
// has one. Against the whole union, a bad body would pass by a looser branch.
func branch(route string, c *call) string {
	switch route {
	case "POST /channels/{channel_id}/threads":
		return "CreateForumThreadRequest"
	case "POST /webhooks/{webhook_id}/{webhook_token}":
		return "IncomingWebhookRequestPartial"
	case "PATCH /channels/{channel_id}":
		if c.channel.Type == PublicThread {
			return "UpdateThreadRequestPartial"
		}
		return "UpdateGuildChannelRequestPartial"
	case "POST /interactions/{interaction_id}/{interaction_token}/callback":
		var callback callbackRequest
		_ = c.decode(&callback) // The whole union judges a body that has no type.
		switch callback.Type {
		case MessageResponse, DeferredMessageResponse:
			return "CreateMessageInteractionCallbackRequest"
		case UpdateResponse, DeferredUpdateResponse:
			return "UpdateMessageInteractionCallbackRequest"
		case AutocompleteResponse:
			return "ApplicationCommandAutocompleteCallbackRequest"
		case ModalResponse:
			return "ModalInteractionCallbackRequest"
		}
	}
	return route
}

// validate checks a call's JSON body. A nil Spec accepts everything.
func (s *Spec) validate(route string, c *call) error {
	if s == nil || len(c.body) == 0 {
		return nil
	}
	schema := s.schemas[branch(route, c)]
	if schema == nil {
		return nil
	}
	body, err := jsonschema.UnmarshalJSON(bytes.NewReader(c.body))
	if err != nil {
		return InvalidJSON
	}
	if failure, failed := errors.AsType[*jsonschema.ValidationError](schema.Validate(body)); failed {
		cause := deepestCause(failure)
		return formError{{cause.InstanceLocation, "SCHEMA_VIOLATION", "Discord's schema refuses this: " + failure.Error()}}
	}
	return nil
}

// deepestCause picks the failure that got furthest into the body, which among
// the branches of a union is usually the one that was meant.
func deepestCause(failure *jsonschema.ValidationError) *jsonschema.ValidationError {
	deepest := failure
	for _, cause := range failure.Causes {
		if cause = deepestCause(cause); len(cause.InstanceLocation) > len(deepest.InstanceLocation) {
			deepest = cause
		}
	}
	return deepest
}
