/** The words for "total" in some thirty languages. No other file has such a list. */
const WORDS = (
  "total,totals,totale,totales,totali,totais,totalt,totaal,totaux,toplam,subtotal,subtotals," +
  "subtotale,subtotaal,deltotal,sum,sums,summe,summa,suma,delsum,delsumma,zwischensumme," +
  "gesamtsumme,gesamt,insgesamt,gesamtergebnis,ergebnis,zusammen,soma,somme,somma,ensemble,razem," +
  "ogółem,celkem,spolu,ukupno,skupaj,yhteensä,kokku,kopā,viso,összesen,i alt,samtals,jumlah,tổng," +
  "tổng cộng,итог,итого,всего,разом,всього,усього,общо,укупно,σύνολο,مجموع,المجموع,إجمالي," +
  'الإجمالي,جمع,סה"כ,סה״כ,कुल,योग,σ,∑'
).split(",");
/** Those of scripts that put no spaces between words. */
const UNSPACED =
  "合计,合計,总计,總計,総計,小计,小計,集計,汇总,总用量,합계,총계,소계,รวมทั้งหมด,รวม".split(",");
/** What may stand with the word and name no group, as in "Grand Total" or "Total for Parks". */
const QUALIFIERS = new Set(
  "grand,sub,sous,general,général,generale,geral,общий,genel,ara,iš,for,of,de".split(","),
);
/** Names that statistics give to the whole, but that a part may have too. */
const WHOLES =
  "world,welt,monde,mundo,worldwide,nationwide,statewide,overall,all,alle,tous,todos".split(",");
/** Longer text is a remark, and no label. */
const LONGEST = 120;
const MOST_WORDS = 4;

const TOTAL = new Set([...WORDS, ...UNSPACED]);
const ANY_UNSPACED = new RegExp(UNSPACED.join("|"), "g");
const ANY_WORD = new RegExp(`${[...TOTAL].join("|")}|^\\s*(?:${WHOLES.join("|")})\\b`, "i");

/** A quick test that spares plain names all the others here. */
export function mayNameTotal(label: string): boolean {
  return label.length <= LONGEST && ANY_WORD.test(label);
}

/** A name as `groupsTotalled` gives it: in lower case, and without punctuation. */
export function plainName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(ANY_UNSPACED, " $& ")
    .replace(/[\s\-–—_:;,.*†=()[\]]+/g, " ")
    .trim();
}

/**
 * The groups whose total a label may be: `"parks"` for "Parks Total" or "Total for Parks", and `""` for a
 * bare "Grand Total (€m)". It has none unless it starts or ends with a word for "total".
 */
export function groupsTotalled(label: string): string[] {
  if (!mayNameTotal(label)) return [];
  const isTotal = (words: string[]): boolean =>
    TOTAL.has(words.filter((word) => !QUALIFIERS.has(word)).join(" "));
  const groups = new Set<string>();
  for (const text of [label, label.replace(/[([][^([]*[)\]]\W*$/, "")]) {
    const words = plainName(text).split(" ");
    for (let count = 1; count <= Math.min(MOST_WORDS, words.length); count++) {
      if (isTotal(words.slice(0, count))) groups.add(words.slice(count).join(" "));
      if (isTotal(words.slice(-count))) groups.add(words.slice(0, -count).join(" "));
    }
  }
  return [...groups];
}

/** Whether a whole label is a word for "total", alone or with the name of one of `groups`. */
export function namesTotal(label: string, ...groups: string[]): boolean {
  return groupsTotalled(label).some(
    (group) => !group || groups.some((name) => plainName(name) === group),
  );
}

/** Whether a label is a name for the whole, such as "World" or "World[d]". That proves nothing: it may be a part's. */
export function namesWhole(label: string): boolean {
  return mayNameTotal(label) && WHOLES.includes(plainName(label.replace(/\[\w\w?]$/, "")));
}

/** Whether a label reads like a total of something unknown: "Total spending", "All ages". */
export function hintsAtTotal(label: string): boolean {
  return (
    /^\s*all (?!others?\b|.{40})/i.test(label) ||
    (/tot|gesamt/i.test(label) && groupsTotalled(label).length > 0)
  );
}

/** Whether a label is one of the kinds above. "Consumer" and "Summit" pass only the quick test. */
export function readsAsTotal(label: string): boolean {
  return (
    mayNameTotal(label) &&
    (groupsTotalled(label).length > 0 || namesWhole(label) || hintsAtTotal(label))
  );
}

/** Whether a name could be that of a total, beneath the name `above`. */
export function mayRestate(name: string, above: string | undefined): boolean {
  return !name || name === above || readsAsTotal(name);
}
