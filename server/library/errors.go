package library

import "ruche/server/fault"

func titleField() fault.Field { return fault.Named("title", "Title", "Titre") }

func descriptionField() fault.Field { return fault.Named("description", "Description", "Description") }

func tagsField() fault.Field { return fault.Named("tags", "Tags", "Tags") }

func tagField() fault.Field { return fault.Named("tag", "Tag", "Tag") }

func linkField() fault.Field { return fault.Named("link", "Link", "Lien") }

func filesField() fault.Field { return fault.Named("files", "Files", "Fichiers") }

func nameField() fault.Field { return fault.Named("name", "Name", "Nom") }

func errNoResource() error {
	return fault.New(fault.NotFound,
		"This resource isn’t in the library. It may have been deleted.",
		"Cette ressource n’est pas dans la bibliothèque. Elle a peut-être été supprimée.")
}

func errNoCategory() error {
	return fault.New(fault.NotFound,
		"There is no such category. Pick one from the list.",
		"Cette catégorie n’existe pas. Choisis-en une dans la liste.")
}

func errNoTag() error {
	return fault.New(fault.NotFound,
		"There is no such tag. Pick one from the list.",
		"Ce tag n’existe pas. Choisis-en un dans la liste.")
}

func errNotStanding() error {
	return fault.New(fault.Conflict,
		"This resource has been deleted or removed. Restore it first.",
		"Cette ressource a été supprimée ou retirée. Restaure-la d’abord.")
}

func errNotYours() error {
	return fault.New(fault.Forbidden,
		"Only its author or the staff can do this to a resource.",
		"Seuls son auteur et l’équipe peuvent faire cela sur une ressource.")
}
