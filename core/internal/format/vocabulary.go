package format

import (
	"strings"
	"unicode/utf8"

	"github.com/binsight/binsight/core/internal/chars"
	"github.com/binsight/binsight/core/internal/measure"
)

// Words are in lower case and without accents, as plainWords leaves them.
const (
	counterWords = "pc pcs piece pieces ea off stk stck stuck st pce pces pza pzas piezas ud uds 本 個 枚"
	totalWords   = "total totals subtotal sum summe gesamt gesamtsumme zwischensumme insgesamt gesamtlange somme totaux " +
		"suma totales 合計 小計 総計 総合計 計"
	totalQualifiers = "grand sub sous general de des of all"
)

type role uint8

const (
	noRole role = iota
	otherRole
	sizeRole
	countRole
	classRole
	unitRole
	labelRole
)

// headerWords lists the usual headers. In a header of several words the earliest entry prevails, so "Total length" and
// "Part name" are no sizes. Among columns with one role the lowest rank prevails; equal ranks are a question.
//
//nolint:misspell // French and Spanish
var headerWords = [...]struct {
	role  role
	rank  int
	words string
}{
	{otherRole, 0, "total sum stock capacity kerf price cost thickness diameter angle date note notes comment comments " +
		"remarks material gesamt gesamtlange summe preis dicke starke bemerkung prix epaisseur precio espesor grosor " +
		"合計 総 定尺 母材 容量 単価 金額 厚さ 厚み 備考 材質"},
	{sizeRole, 1, "length lengths len size sizes width height depth dimension lange laenge langen grosse groesse mass " +
		"breite hohe tiefe longueur longueurs taille largeur hauteur longitud longitudes largo tamano medida ancho alto " +
		"altura 長さ 寸法 サイズ 大きさ 切断長 全長 幅 高さ 長"},
	{sizeRole, 2, "weight weights volume duration load gewicht volumen dauer poids duree peso duracion 重さ 重量 体積"},
	{countRole, 1, "quantity quantities qty qnty count demand copies pcs anzahl anz menge stuckzahl stueckzahl stuck stueck " +
		"stk stck quantite qte cantidad cant uds 数量 本数 個数 員数 枚数 必要数 数"},
	{classRole, 1, "class klasse classe clase クラス"},
	{labelRole, 1, "label name bezeichnung benennung libelle etiquette nom designation etiqueta ラベル 名前 名称 品名 部材名 部品名"},
	{labelRole, 2, "description desc beschreibung descripcion denominacion 説明"},
	{labelRole, 3, "part item component member mark teil bauteil artikel article element repere articulo 部材 部品 品目 項目 アイテム"},
	{countRole, 2, "pieces piece amount number num nb nombre piezas pieza unidades units"},
	{unitRole, 1, "unit uom einheit unite unidad 単位"},
	{labelRole, 5, "id no nr pos position ref code sku index numero 番号 品番 記号"},
}

const (
	unitOnlyRank = 3 // of a size column headed "mm"
	eitherRank   = 2 // of the words for a count that head labels too: "nombre" is a number in French, a name in Spanish
	fallbackRank = 4 // of such a word as a label
)

// header is what a column's header says.
type header struct {
	role  role
	rank  int
	unit  measure.Unit
	score int // 2 for a usual name, 1 for a name that contains one
}

func describeHeader(text string) header {
	const longestHeader = 100
	if len(text) > longestHeader {
		return header{}
	}
	name, unit := splitUnit(measure.Fold(text))
	if name = plainWords(name); name == "" && unit != measure.NoUnit {
		return header{role: sizeRole, rank: unitOnlyRank, unit: unit}
	}
	if name == "l" {
		name = "length"
	}
	for _, known := range headerWords {
		if chars.Listed(known.words, name) {
			return header{known.role, known.rank, unit, 2}
		}
	}
	if strings.HasPrefix(name, "number of") || strings.HasPrefix(name, "no of") || strings.HasPrefix(name, "nombre de piece") {
		return header{countRole, 1, unit, 2}
	}
	for _, known := range headerWords {
		for word, rest := chars.Field(known.words, isSpace); word != ""; word, rest = chars.Field(rest, isSpace) {
			if containsWord(name, word) {
				return header{known.role, known.rank, unit, 1}
			}
		}
	}
	return header{unit: unit}
}

// containsWord also looks into compounds, as German and Japanese write them: Zuschnittlänge, 切断長さ.
func containsWord(name, word string) bool {
	if word[0] >= utf8.RuneSelf {
		return strings.Contains(name, word) && (len(word) > len("長") || word == "総") || strings.HasSuffix(name, word)
	}
	const shortestEnding = 5
	return chars.Listed(name, word) || len(word) >= shortestEnding && word != "count" && strings.Contains(name+" ", word+" ")
}

// splitUnit takes the unit, or any remark in brackets, from the end of a header: "Length (mm)", "Länge in m".
func splitUnit(folded string) (string, measure.Unit) {
	text := strings.TrimRight(folded, " .:*)]】")
	if open := strings.LastIndexAny(text, "([【"); open >= 0 {
		_, unit := splitLastWord(strings.TrimLeft(text[open:], "([【 "))
		return text[:open], unit
	}
	return splitLastWord(text)
}

func splitLastWord(text string) (string, measure.Unit) {
	if unit := measure.UnitNamed(text); unit != measure.NoUnit {
		return "", unit
	}
	name := strings.TrimRightFunc(text, func(r rune) bool { return r < '\u3000' && chars.IsLetter(r) || r == '㎜' || r == '"' })
	unit := measure.UnitNamed(text[len(name):])
	if unit == measure.NoUnit {
		// LengthMm
		if n := len(text) - 2; n > 0 && (text[n:] == "Mm" || text[n:] == "MM") {
			return text[:n], measure.Millimetre
		}
		return text, unit
	}
	name = strings.TrimRight(name, " ")
	return strings.TrimSuffix(strings.TrimSuffix(name, " in"), " en"), unit
}

// plainWords lowers the case, drops accents, and leaves one space between words.
func plainWords(text string) string {
	const accented, plain = "àáâäçèéêëíîïñóôöùúûü", "aaaaceeeeiiinooouuuu"
	var words []byte
	gap := false
	for _, r := range chars.Lower(text) {
		if '\u0300' <= r && r <= '\u036f' {
			continue
		}
		if !chars.IsLetter(r) {
			gap = len(words) > 0
			continue
		}
		if gap {
			words = append(words, ' ')
		}
		gap = false
		switch i := strings.IndexRune(accented, r); {
		case i >= 0:
			words = append(words, plain[i/len("à")])
		case r == 'ß':
			words = append(words, "ss"...)
		default:
			words = utf8.AppendRune(words, r)
		}
	}
	return string(words)
}

// isTotalWord tells whether a cell says "Total", "Grand total:", "Total length" or the like.
func isTotalWord(text string) bool {
	const longestTotal = 40
	if len(text) > longestTotal {
		return false
	}
	name, _ := splitUnit(measure.Fold(text))
	name = plainWords(name)
	found := chars.Listed(totalWords, chars.Replace(name, " ", ""))
	if found || !strings.Contains(name, "tota") && !strings.Contains(name, "sum") && !strings.Contains(name, "gesamt") {
		return found
	}
	for word, rest := chars.Field(name, isSpace); word != ""; word, rest = chars.Field(rest, isSpace) {
		if chars.Listed(totalWords, word) {
			found = true
		} else if !chars.Listed(totalQualifiers, word) && describeHeader(strings.TrimSuffix(word, "s")).score+describeHeader(word).score < 2 {
			return false
		}
	}
	return found
}
