package api

import (
	"context"

	"github.com/Khan/genqlient/graphql"
)

// FindCase returns a case, or nil if the client may not see it.
func FindCase(ctx context.Context, client graphql.Client, id string) (*CaseFile, error) {
	found, err := GetCase(ctx, client, id)
	if err != nil || found.Node == nil {
		return nil, err
	}
	if node, ok := (*found.Node).(*GetCaseNodeCase); ok {
		return &node.CaseFile, nil
	}
	return nil, nil
}

// CaseSteps returns what each ladder would give those whom a case is about, by ladder.
func CaseSteps(ctx context.Context, client graphql.Client, id string) ([]OfferedStep, error) {
	found, err := ListCaseSteps(ctx, client, id)
	if err != nil || found.Node == nil {
		return nil, err
	}
	if node, ok := (*found.Node).(*ListCaseStepsNodeCase); ok {
		return node.NextSteps, nil
	}
	return nil, nil
}
