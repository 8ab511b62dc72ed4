package model

import "ruche/server/library"

type (
	// ResourceRights is what a viewer may do to a resource.
	ResourceRights = library.Rights
	// FileLimits is what the files of a resource may weigh.
	FileLimits = library.FileLimits
)
