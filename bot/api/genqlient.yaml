schema: ../../frontend-contract/schema.graphql
operations: operations/*.graphql
generated: generated.go
package: api
optional: pointer
bindings:
  Snowflake: {type: string}
  Cursor: {type: string}
  Time: {type: time.Time}
  JSONObject: {type: "map[string]interface{}"}
  Upload: {type: ruche/bot/api.Upload}
