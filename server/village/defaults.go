package village

import (
	"ruche/ent/core"
	"ruche/ent/space"
	"ruche/server/fault"
)

// Planned is a space that is yet to be created.
type Planned struct {
	Key, Name           string
	District            space.District
	Purpose             space.Purpose
	ReadRank, WriteRank core.Rank
}

// roomRanks are who reads and who writes in an ordinary room of a district.
func roomRanks(in space.District) (read, write core.Rank) {
	switch in {
	case space.DistrictSquare:
		return core.Newcomer, core.Member
	case space.DistrictCentre:
		return core.Visitor, core.Newcomer
	}
	return core.Moderator, core.Moderator
}

func defaultSpaces(locale core.Locale) (plan []*Planned) {
	add := func(key, en, fr string, in space.District, purpose space.Purpose) {
		planned := &Planned{Key: key, Name: fault.Text{EN: en, FR: fr}.In(locale), District: in, Purpose: purpose}
		switch purpose {
		case space.PurposeReception, space.PurposeWatchtower:
			planned.ReadRank, planned.WriteRank = core.Visitor, core.Newcomer
		case space.PurposeChancellery:
			planned.ReadRank, planned.WriteRank = core.Moderator, core.Moderator
		default:
			planned.ReadRank, planned.WriteRank = roomRanks(in)
		}
		plan = append(plan, planned)
	}
	add("square", "Place du Village", "Place du Village", space.DistrictSquare, space.PurposeDistrict)
	add("reception", "reception", "accueil", space.DistrictSquare, space.PurposeReception)
	add("watchtower", "watchtower", "tour-de-guet", space.DistrictSquare, space.PurposeWatchtower)
	add("tavern", "tavern", "taverne", space.DistrictSquare, space.PurposeRoom)
	add("chancellery", "chancellery", "chancellerie", space.DistrictSquare, space.PurposeChancellery)
	add("centre", "Centre Bourg", "Centre Bourg", space.DistrictCentre, space.PurposeDistrict)
	add("workshop", "workshop", "atelier", space.DistrictCentre, space.PurposeRoom)
	add("school", "school", "école", space.DistrictCentre, space.PurposeRoom)
	add("streets", "Rues du Bourg", "Rues du Bourg", space.DistrictStreets, space.PurposeDistrict)
	return plan
}

func defaultSeats(locale core.Locale) []*core.Seat {
	return []*core.Seat{
		{Key: wardenSeat, Name: fault.Text{EN: "Garde (warden)", FR: "Garde"}.In(locale)},
		{Key: "centre", Name: "Échevin du Centre Bourg"},
		{Key: "streets", Name: "Échevin des Rues du Bourg"},
		{Key: "tribune", Name: "Échevin Tribun"},
	}
}

func defaultCode(locale core.Locale) (articles []*core.Article) {
	for i, article := range [][2]fault.Text{
		{{EN: "Our common language", FR: "Notre langue commune"}, {
			EN: "French is the village’s common language. The words and turns of every region are welcome, and nobody is mocked for how they write.",
			FR: "Le français est la langue commune du village. Les mots et les tournures de chaque région y sont les bienvenus, et on ne se moque de la façon d’écrire de personne.",
		}},
		{{EN: "Courtesy", FR: "Courtoisie"}, {
			EN: "Be courteous. Argue with ideas, never with people: no insult, threat or harassment.",
			FR: "Reste courtois. On discute les idées, jamais les personnes : ni insulte, ni menace, ni harcèlement.",
		}},
		{{EN: "Privacy", FR: "Vie privée"}, {
			EN: "Don’t ask others for personal details, such as their name, age, address or phone number, and post none in a public space.",
			FR: "Ne demande à personne ses informations personnelles (nom, âge, adresse, téléphone), et n’en publie aucune dans un espace public.",
		}},
		{{EN: "No shouting", FR: "On ne crie pas"}, {
			EN: "Writing in capitals is shouting. Keep them for acronyms and code.",
			FR: "Écrire en majuscules, c’est crier. Garde-les pour les sigles et le code.",
		}},
		{{EN: "Subject and sources", FR: "Sujet et sources"}, {
			EN: "Stay on the subject of each room, and cite the source of what you pass on.",
			FR: "Tiens-t’en au sujet de chaque salle, et cite la source de ce que tu rapportes.",
		}},
		{{EN: "Honesty and the law", FR: "Honnêteté et respect de la loi"}, {
			EN: "Fraud, and unlawful or hateful speech, have no place here, in a house or anywhere else. They can lead straight to banishment.",
			FR: "La fraude et les propos illicites ou haineux n’ont pas leur place ici, dans une maison comme ailleurs. Ils peuvent mener tout droit au bannissement.",
		}},
		{{EN: "The right to defend oneself", FR: "Droit de se défendre"}, {
			EN: "No sanction of the village is given without a hearing. You are told what you are said to have done, and you may answer before anything is decided.",
			FR: "Aucune sanction du village n’est prononcée sans audience. Tu apprends ce qu’on te reproche, et tu peux répondre avant toute décision.",
		}},
		{{EN: "The staff’s duties", FR: "Devoirs de l’équipe"}, {
			EN: "Staff keep to themselves what their office lets them learn, and never use their powers to put pressure on anyone.",
			FR: "L’équipe garde pour elle ce que sa charge lui apprend, et ne se sert jamais de ses pouvoirs pour faire pression sur quiconque.",
		}},
	} {
		articles = append(articles, &core.Article{Number: i + 1, Title: article[0].In(locale), Text: article[1].In(locale)})
	}
	return articles
}
