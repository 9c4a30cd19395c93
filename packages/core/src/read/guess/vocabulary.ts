// What the name of a column says of it. Each pattern is for `Column.words`.

/** Any of some words or phrases, separated by `|`, standing whole in a name. */
const anywhere = (words: string): RegExp => new RegExp(`(?<!\\p{L})(${words})(?!\\p{L})`, "u");
/** After these, a word is a unit or a period, as in "cost per day" and "prior year". */
const QUALIFIERS = "per|by|a|this|last|next|prior|previous|current|full|half";
/** The same at the end of a name. */
const atEnd = (words: string): RegExp =>
  new RegExp(`(?<!\\p{L}|\\b(${QUALIFIERS}) |/ ?)(${words})$`, "u");

const SIZES =
  "values?|size|counts?|amounts?|amt|tot|total|sum|weight|revenue|sales|bytes|pop(estimate)?|population|quantity(ordered|sold)?|qty|freq|frequency|volume";
const FURTHER_SIZES =
  "^n$|number of|num|units|people|budget(ed)?|costs?|spend|spending|expenses?|expenditure|outlays?|income|salary|" +
  "^(in|out)$|money|assets|withdrawals?|deposits?|stock|spent|actuals?|balance|profit|debits?|credits?|paid|payments?|(gross|net) pay|charges|votes|cases|visits|persons|employees|employment|headcount|passengers|attend(ance)?|views|clicks|impressions|deaths|" +
  "(thousand|million|billion|trillion)s?|bn|fte|sold|tonnes|tons|hectares|acres|[kmgt]wh|" +
  "wert|betrag|anzahl|menge|umsatz|summe|valeur|montant|valor|importe|monto|sal[aá]rios?|gastos?|ven[td]as|ingresos|receitas?|despesas?|cantidad|valore|importo|waarde|bedrag";

export const PLAIN_SIZE_NAME = anywhere(SIZES);
export const SIZE_NAME = anywhere(`${SIZES}|${FURTHER_SIZES}`);
/** Money and counts. A weight, a size or a total may as well be a measurement. */
export const AMOUNT_NAME = anywhere(
  `${SIZES}|${FURTHER_SIZES}`
    .split("|")
    .filter((word) => !/^(values\?|size|tot|total|weight|volume|actuals\?|frequency)$/.test(word))
    .join("|") + "|# of",
);
/** The sign or the code of a currency. */
export const CURRENCY_NAME = new RegExp(
  `\\p{Sc}|${anywhere("usd|eur|gbp|chf|cad|aud|inr|jpy|cny|dollars|euros?").source}`,
  "u",
);
/** A column that gives the currency of each row. */
export const CURRENCIES_NAME = /(^| )(currency|ccy)( code| name)?$/;
export const DURATION_NAME = anywhere(
  "duration|hours?|hrs|minutes|elapsed|length|runtime|worked|logged|effort|taken|dauer|stunden|durée|duración|^time$",
);
/** Figures whose sum means nothing, however large they are. */
export const AVERAGE_NAME = anywhere(
  "avg|ave|average|mean|median|std|stdev|sd|stderr|error|moe|(long|short|high|low|larg|small)est|ci|odds|confidence|percentile|min(imum)?(?! ?\\))|max(imum)?|(pay|price) ?(floor|ceil(ing)?)|density|expectancy|" +
    "(exchange|fx|conversion) ?rates?|^fx$|(dollar|usd|euro?) ex|per ?cap(ita)?|per (?!(day|week|month|year|annum)\\b)[\\p{L}\\d]+|unit (price|cost)|(?<!\\b(by|all) )age( at .*| in .*| \\(.*)?$|" +
    "(lbs?|k?g|t|tons?|tonnes?|btu|[mk]?j|k?wh) ?/ ?([km]wh|km[2²]?|m[23²³]|ha|acre|kg|l|mile|person|capita)|" +
    "(days|weeks|months|years) (since|ago|until|old)|temp|temperature|\\p{L}*speed|elevation|altitude|height|humidity|pressure|bmi|mass|[mc]m$|°[cf]?|= ?100|" +
    "durchschnitt\\p{L}*|mittelwert|dichte|moyenne?|densité|promedio|média|densidad|gemiddelde?",
);
/** The same, if the figures are small: a margin may be in dollars. */
export const RATE_NAME = anywhere(
  "rate|ratio|price (to )?(earnings|book|sales|cash ?flow)|^unemployment$|inflation|hourly|correlation|coefficient|margin|turnout|fertility|growth|yield|prob(ability)?|\\p{L}*quote|taux|tasa|taxa|tasso",
);
export const SCORE_NAME = anywhere(
  "scores?|ratings?|stars|risk|grade|priority|severity|satisfaction|gpa|elo|cpi|index|indice|índice|bewertung",
);
/** Figures that restate an amount, which is the better size if it stands beside them. */
export const SHARE_NAME = anywhere(
  "%|pct|perc|percent(age)?|per cent|share|proportion|fraction|\\p{L}*anteil|prozent|pourcentage|porcentaje|percentuale",
);
/** A column that says what the figure of each row is of. */
export const SERIES_NAME =
  /^(indicator|series|variable|measure|metric|element|statistic|units?( of measure(ment)?)?|uom|currency|scenario)( (name|label|desc|description|(?<=measure )type))?$/;
/** The same, whatever its cells are. */
export const MEASURE_NAME = /^(indicator|measure|metric|statistic|kpi|scenario|values$)/;
export const RANK_NAME = anywhere("rank|ranking|seed|rang|platz|puesto");
export const RUNNING_NAME = anywhere("running|cum|cumul\\p{L}*|kumul\\p{L}*|acumulad[oa]s?");
export const CHANGE_NAME = anywhere("change|chg|diff|difference|delta");
/** What one of something costs. A total or an extended price is an amount. */
export const PRICE_NAME =
  /^(?!.*\b(total|ext|extended|sum|current|constant)\b).*(\b(prices?|preis|prix|precio|prezzo)\b|\p{Sc} ?\/|^(adj )?(open|close)$)/u;
/** Money that changes hands in each row. */
export const PAYMENT_NAME = anywhere(
  "amounts?|amt|money|revenue|sales?|costs?|spend|spent|paid|payments?|fares?|fees?|salary|betrag|umsatz|montant|importe|importo|bedrag",
);
/** What a place or a body has, and no single row about it. */
export const STOCK_NAME = anywhere("pop|population|area|capacity|employees|headcount|budget");
/** What is there on a date, and is there again on the next. */
export const LEVEL_NAME = atEnd(
  "balance|saldo|solde|stock|inventory|on hand|outstanding|debt|assets|headcount|employees|staff|fte|population|subscribers|followers|to date|ytd",
);
export const QUANTITY_NAME = anywhere("^value$|qty|quantity|menge|cantidad");
/** A stock, which is read anew on each date. */
export const BALANCE_NAME = anywhere("balance|bal|saldo|solde|kontostand");
/** Numbers that name, order or place a thing. */
export const CODE_NAME = atEnd(
  "(su|uu|gu|[fgopu]|object|row)?ids?|\\p{L}*codes?|cd|idx|key|no|nr|(?<= )num|nbr|number|#|pos|position|order|seq(uence)?|ref|reference|year|yr|quarter|qtr|month|mo|week|day|date|timestamp|" +
    "zip|zipcode|postcode|postal|plz|fips|(geoid|(state|county)fp)\\d*|sku|isbn|ean|upc|phone|lat|latitude|lon|long|lng|longitude|" +
    "^(state|county|region|district|division|ward|tract|store|branch)|(dec|quint|quart)ile|method|extension|floor|port|room|sex|gender|group|level|type|class|category|status|version|account|acct|konto|cent(er|re)|kostenstelle|\\p{L}*(nummer|schlüssel)",
);
/** The same in languages that put the noun first. */
export const CODE_FIRST_NAME = /^(id|c[oó]d(igo|ice|e)?|kod|clave|cve) /;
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
