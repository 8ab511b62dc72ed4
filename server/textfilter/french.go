package textfilter

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

// These lists block nothing by themselves. They help to decide whether a text
// means an entry of the blacklist, and they are never changed after start-up.
var (
	// neverInnocent words, unaccented, have no everyday neighbour that differs
	// by an accent or a plural.
	neverInnocent = newWordSet(`
		pute putes merde merdes enfoire enfoires encule encules pede pedes fele feles
		degenere degeneres ecervele ecerveles decerebre decerebres deglingue deglingues
		debile debiles imbecile imbeciles salope salopes connasse connasses petasse petasses
		couille couilles ordure ordures racaille racailles gueule gueules fuck shit`)

	// accentedTwins are everyday words that differ from another only by accents.
	accentedTwins = newWordSet(`
		tache taches tâche tâches taché tachés mat mât mur murs mûr mûrs mûre sur sûr jeune jeunes jeûne
		cote cotes côte côtes côté côtés coté pâte pâtes pâté pâtés boite boîte rot rôt foret forêt
		gène gènes gêne pêche pêches péché péchés pécheur pêcheur mâle malé matin mâtin châsse chasse
		maçon mâcon crête crète prés près prêt cône cônes rôder roder bâiller bailler hâler haler
		acre âcre âge âgé colon côlon élève élèves élevé élevés modèle modelé règle réglé interne interné
		salé salés salée salées lâché lâchés lâchée raclé raclée pédalé traîné fumé foncé baisé
		timbre timbres givre arrière arrières arriere arrieres pirate pirates masque masques
		sucre double doubles trouble troubles manque manques reste restes risque risques
		type types code codes compte comptes groupe groupes cadre cadres câble câbles filtre filtres
		beta voile voiles calme marche marché marchés piqué`)

	// insultHeads open an insult with "de": espèce de, bande de.
	insultHeads = newWordSet(`espece especes bande tas fils fille tete gueule face sac traite traiter`)
	insultLeads = newWordSet(`
		sale sales pauvre pauvres gros grosse grosses sombre foutu foutue sacre
		es tes etes suis completement totalement`)
	masculineLeads = newWordSet(`
		un ce cet quel quels mon ton petit vieux vrai est sont etait etre tous trop tres si vraiment carrement peu`)
	nounLeads = newWordSet(`
		le la les l une des du de d au aux ces cette quelle quelles ma ta sa son mes ses nos vos leurs
		petits petite petites vrais vraie vieille`)
)

// idioms are innocent although they hold a word that many blacklists have.
// They act as exceptions, unless the idiom itself is listed.
const idioms = `cul de sac, cul de lampe, cul de jatte, cul sec, pros and cons, pros cons, cons cell,
	bite size, bite sized, chili con carne, def con, comic con`

// wordSet holds words in Unicode's form NFD.
type wordSet map[string]struct{}

func newWordSet(words string) wordSet {
	set := wordSet{}
	for word := range strings.FieldsSeq(norm.NFD.String(words)) {
		set[word] = struct{}{}
	}
	return set
}

func (s wordSet) holds(word string) bool {
	_, found := s[word]
	return found
}
