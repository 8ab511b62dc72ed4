package discordsim_test

import (
	"encoding/json"
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"

	ds "ruche/bot/discordsim"
)

func modal(items ...any) obj { return obj{"custom_id": "m", "title": "Share", "components": items} }
func label(field obj) obj {
	return obj{"type": 18, "label": "Label of " + field["custom_id"].(string), "component": field}
}
func input(id string) obj      { return obj{"type": 4, "custom_id": id, "style": 1} }
func labelInput(id string) obj { return label(input(id)) }
func fileUpload() obj          { return obj{"type": 19, "custom_id": "files"} }

func openModal(w *world, body any) answer { return w.listen().run().respond(ds.ModalResponse, body) }

func TestModalLimits(t *testing.T) {
	checkLimits(t, map[string]limit{
		"items":       {5, func(n int) any { return modal(times(n, labelInput)...) }},
		"title":       {45, func(n int) any { return with(modal(labelInput("a")), "title", chars(n)) }},
		"custom id":   {100, func(n int) any { return with(modal(labelInput("a")), "custom_id", chars(n)) }},
		"label":       {45, func(n int) any { return modal(with(labelInput("a"), "label", chars(n))) }},
		"old label":   {45, func(n int) any { return modal(row(with(input("a"), "label", chars(n)))) }},
		"description": {100, func(n int) any { return modal(with(labelInput("a"), "description", chars(n))) }},
		"prefill":     {4000, func(n int) any { return modal(label(with(input("a"), "value", chars(n)))) }},
		"placeholder": {100, func(n int) any { return modal(label(with(input("a"), "placeholder", chars(n)))) }},
		"files":       {10, func(n int) any { return modal(label(with(fileUpload(), "max_values", n))) }},
	}, openModal)
}

func TestMalformedModals(t *testing.T) {
	checkInvalid(t, map[string]any{
		"empty":             modal(),
		"bare input":        modal(input("a")),
		"button":            modal(label(button("a"))),
		"select in a row":   modal(row(menu(times(1, option)))),
		"repeated id":       modal(labelInput("a"), labelInput("a")),
		"disabled":          modal(label(with(menu(times(1, option)), "disabled", true))),
		"required but none": modal(label(with(fileUpload(), "min_values", 0))),
	}, openModal)
}

func TestAModalIsOnlyAFirstResponse(t *testing.T) {
	w := newWorld(t)
	s := w.listen()
	form := modal(labelInput("a"))
	deferred, opener := s.run(), s.run()
	deferred.respond(ds.DeferredMessageResponse, nil).ok()
	deferred.respond(ds.ModalResponse, form).refused(400, ds.AlreadyAcknowledged)
	opener.respond(ds.ModalResponse, form).ok()
	submission := s.receive(must(opener.Modal(t.Context())).Submit(ds.Values{"a": "text"}))
	submission.respond(ds.ModalResponse, form).invalid()
	submission.respond(ds.MessageResponse, saying("thanks")).ok()
}

func TestFillingAModal(t *testing.T) {
	w := newWorld(t)
	s := w.listen()
	opener := s.run()
	opener.respond(ds.ModalResponse, modal(
		label(with(input("title"), "max_length", 5)),
		label(with(input("link"), "value", "prefilled")),
		label(menu(list{option("a"), with(option("b"), "default", true)})),
		label(with(fileUpload(), "required", false)),
	)).ok()
	form := must(opener.Modal(t.Context()))
	file := ds.File{Name: "a.png", Data: []byte("pixels")}
	for problem, bad := range map[string]ds.Values{
		"required": {"title": " "}, "characters": {"title": "longer"}, "single line": {"title": "a\nb"},
		"no field": {"other": "a"}, "no option": {"menu": "c"}, "not 2": {"files": []ds.File{file, file}},
	} {
		values := ds.Values{"title": "ok"}
		maps.Copy(values, bad)
		assert.ErrorContains(t, errOf(form.Submit(values)), problem)
	}

	var data struct {
		Components []struct {
			Component struct {
				Value  string
				Values []string
			}
		}
		Resolved struct{ Attachments map[string]ds.Attachment }
	}
	submission := s.receive(form.Submit(ds.Values{"Label of title": "Go", "files": file}))
	assert.NoError(t, json.Unmarshal(must(json.Marshal(submission.payload["data"])), &data))
	assert.Equal(t, "Go", data.Components[0].Component.Value)
	assert.Equal(t, "prefilled", data.Components[1].Component.Value)
	assert.Equal(t, []string{"b"}, data.Components[2].Component.Values)
	assert.Equal(t, file.Data, w.download(data.Resolved.Attachments[data.Components[3].Component.Values[0]].URL).body)
	assert.ErrorContains(t, errOf(form.Submit(ds.Values{"title": "Go"})), "already")
}
