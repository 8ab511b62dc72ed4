package api

import (
	"bytes"
	"encoding/json"
	"errors"
	"mime/multipart"
	"reflect"
	"strconv"
	"strings"

	"github.com/Khan/genqlient/graphql"
)

// Upload is a file in the variables of a mutation.
type Upload struct {
	Name    string
	Content []byte
}

// MarshalJSON writes the null that a multipart request has in a file's place.
func (Upload) MarshalJSON() ([]byte, error) { return []byte("null"), nil }

// placedUpload is a file with its path in the request, such as variables.input.files.0.
type placedUpload struct {
	Upload
	path string
}

// encode returns req as JSON, or as a GraphQL multipart request when it holds files.
func encode(req *graphql.Request) (body []byte, contentType string, err error) {
	operations, err := json.Marshal(req)
	uploads := findUploads(reflect.ValueOf(req.Variables), "variables")
	if err != nil || len(uploads) == 0 {
		return operations, "application/json", err
	}

	paths := make(map[int][]string, len(uploads))
	for i, upload := range uploads {
		paths[i] = []string{upload.path}
	}
	pathsJSON, err := json.Marshal(paths)
	if err != nil {
		return nil, "", err
	}
	var buf bytes.Buffer
	form := multipart.NewWriter(&buf)
	err = errors.Join(form.WriteField("operations", string(operations)), form.WriteField("map", string(pathsJSON)))
	if err != nil {
		return nil, "", err
	}
	for i, upload := range uploads {
		part, err := form.CreateFormFile(strconv.Itoa(i), upload.Name)
		if err != nil {
			return nil, "", err
		}
		if _, err := part.Write(upload.Content); err != nil {
			return nil, "", err
		}
	}
	err = form.Close()
	return buf.Bytes(), form.FormDataContentType(), err
}

func findUploads(value reflect.Value, path string) (found []placedUpload) {
	switch value.Kind() {
	case reflect.Pointer:
		return findUploads(value.Elem(), path)
	case reflect.Slice:
		for i := range value.Len() {
			found = append(found, findUploads(value.Index(i), path+"."+strconv.Itoa(i))...)
		}
	case reflect.Struct:
		if upload, ok := reflect.TypeAssert[Upload](value); ok {
			return []placedUpload{{upload, path}}
		}
		for field, fieldValue := range value.Fields() {
			if field.IsExported() {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				found = append(found, findUploads(fieldValue, path+"."+name)...)
			}
		}
	}
	return found
}
