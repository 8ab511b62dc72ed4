package ent

import "ruche/ent/resource"

// Stands reports whether the resource is in the library, obsolete or not.
func (r *Resource) Stands() bool {
	return r.Status == resource.StatusActive || r.Status == resource.StatusObsolete
}
