package outbox

import (
	"context"

	"ruche/bot/api"
)

// namedEvent returns the action's event, with names in place of the keys of ladders and of report categories.
func (j *job) namedEvent(ctx context.Context) (api.LoggedEvent, error) {
	event := *j.action.Event
	var after map[string]any
	if event.After != nil {
		after = *event.After
	}
	ladder, _ := after["ladder"].(string)
	if ladder == "" && event.Kind != api.EventKindLadderChanged && event.Kind != api.EventKindReportCategoryChanged {
		return event, nil
	}
	names, err := api.LogNames(ctx, j.server)
	if err != nil {
		return event, err
	}
	for _, known := range names.Ladders {
		if known.Key == ladder {
			after["ladder"] = known.Name
		}
		if event.Kind == api.EventKindLadderChanged && known.Key == j.action.Event.TargetName {
			event.TargetName = known.Name
		}
	}
	for _, known := range names.ReportCategories {
		if event.Kind == api.EventKindReportCategoryChanged && known.Key == j.action.Event.TargetName {
			event.TargetName = known.Name
		}
	}
	return event, nil
}
