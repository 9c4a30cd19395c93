// What the name of a column says of it. Each pattern is for `Column.words`.

/** Any of some words or phrases, separated by `|`, standing whole in a name. */
const anywhere = (words: string): RegExp => new RegExp(`(?<!\\p{L})(${words})(?!\\p{L})`, "u");
/** After these, a word is a unit or a period, as in "cost per day" and "prior year". */
const QUALIFIERS = "per|by|a|this|last|next|prior|previous|current|full|half";
/** The same at the end of a name. */
const atEnd = (words: string): RegExp =>
  new RegExp(`(?<!\\p{L}|\\b(${QUALIFIERS}) |/ ?)(${words})$`, "u");

const SIZES =
  "values?|size|count|amount|total|sum|weight|revenue|sales|bytes|pop|population|quantity|qty|freq|frequency|volume";
const FURTHER_SIZES =
  "^n$|number of|num|units|people|budget|costs?|spend|spending|expenses?|expenditure|outlays?|income|salary|" +
  "spent|actuals?|balance|profit|" +
  "wert|betrag|anzahl|menge|umsatz|summe|valeur|montant|valor|importe|cantidad|valore|importo|waarde|bedrag";

export const PLAIN_SIZE_NAME = anywhere(SIZES);
export const SIZE_NAME = anywhere(`${SIZES}|${FURTHER_SIZES}`);
/** Figures whose sum means nothing. */
export const MEASURE_NAME = anywhere(
  "avg|average|mean|median|rate|ratio|margin|growth|per capita|age|rating|temperature",
);
/** Figures that restate an amount, which is the better size if it stands beside them. */
export const SHARE_NAME = anywhere("%|pct|perc|percent|percentage|share");
/** Numbers that name, order or place a thing. */
export const CODE_NAME = atEnd(
  "ids?|codes?|index|key|no|nr|number|#|rank|pos|year|quarter|month|week|day|date|timestamp|" +
    "zip|zipcode|postcode|postal|plz|fips|geoid|sku|isbn|ean|upc|phone|lat|latitude|lon|lng|longitude|" +
    "group|level|type|class|category|status|version|account|acct|konto|cent(er|re)|kostenstelle",
);
/** Cells that are places in a tree. */
export const PATH_NAME = anywhere(
  "(file|full|rel)?paths?|file(name)?s?|dir|directory|folder|module|package|namespace|stack|ids?|key|name",
);
/** Cells that lead somewhere else. */
export const ADDRESS_NAME = anywhere(
  "ur[li]|link|href|(web)?site|homepage|web|repo|repository|image|img|photo|picture|logo|icon|avatar",
);
export const YEAR_NAME = atEnd("year|yr|fy|jahr|année|annee|año|ano|anno|jaar|år|rok|год|年度?");
export const DATE_NAME = atEnd("date|time|period|season|datum|fecha");

/** A cell that may label a total. Whether it does is for the chart to work out. */
export const TOTAL_LABEL =
  /(?<!\p{L})((sub-?)?totale?s?|sum|(zwischen|gesamt)?(summe|ergebnis)|(ins)?gesamt|totaal|razem|итого?|всего)(?!\p{L})|[合总総小][计計]/iu;
