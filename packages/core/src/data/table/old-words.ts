const WORDS =
  "(?:sub|sous|del)?-?to(?:ta+l(?:s|e|t|i|es|is)?|taux|plam)|(?:zwischen|gesamt|del)?sum(?:s|me|ma|a)?|" +
  "(?:ins)?gesamt(?:ergebnis)?|ergebnis|zusammen|soma|somme|somma|ensemble|razem|ogółem|celkem|spolu|" +
  "ukupno|skupaj|yhteensä|kokku|kopā|viso|összesen|i alt|samtals|jumlah|tổng(?: cộng)?|итого?|всего|" +
  'разом|всього|усього|общо|укупно|σύνολο|(?:ال)?مجموع|(?:ال)?إجمالي|جمع|סה["״]כ|कुल|योग|σ|∑';
/** Of scripts that put no spaces between words. */
const UNSPACED = "[合总總総小][计計]|集計|汇总|[합총소]계|รวม(?:ทั้งหมด)?";
const WORD = new RegExp(`(?<![\\p{L}\\d])(?:${WORDS})(?![\\p{L}\\d])|${UNSPACED}`, "iu");
/** What may stand beside the word and leave it a bare label: `Grand Total (€m):`. */
const FILLER =
  /\(.*\)|(?<!\p{L})(?:grand|g[eé]n[eé]r?[ae]le?|geral|общий|ara|sub|iš|for|of|de)(?!\p{L})|[-–:*.=]/giu;
const EVERYTHING = /^(?:world|overall|all|alle|tous|todos)$/i;
/** Longer text is a remark, and no label. */
const LONGEST = 80;

/**
 * What a label says beside its word for "total", in lower case: `"parks"` for `Parks Total`, and `""`
 * for a bare `Grand Total`. There is nothing if it has no such word.
 */
export function besideTotal(label: string): string | undefined {
  if (label.length > LONGEST) return undefined;
  if (WORD.test(label)) return plainName(label.replace(WORD, " "));
  return namesEverything(label) || /^all /i.test(label) ? plainName(label) : undefined;
}

/** A name in the form that `besideTotal` gives. */
export function plainName(name: string): string {
  return name.normalize("NFKC").replace(FILLER, " ").replace(/\s+/g, " ").trim().toLowerCase();
}

/** Whether a name is one that statistics give to the whole, but that a part may have too. */
export function namesEverything(name: string): boolean {
  return EVERYTHING.test(name.trim());
}
