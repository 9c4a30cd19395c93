import { stemmer } from "stemmer";

/** The words of a question that say nothing of its subject. */
const FILLER = new Set(
  `a about an and any are as at be but by can could do does for from get have how i if in into is it its
  make me my need of on or should so that the their them there this to use using want way what when where which
  why will with would you your ramify
  chart charts every few lot lots some two`.split(/\s+/),
);

/** Words that a newcomer may use for the manual's, which comes first. */
const ALIKE = [
  "color colour recolor recolour",
  "grey gray",
  "centre center middle",
  "title heading headline caption",
  "tooltip popup popover mouseover",
  "excel xlsx spreadsheet",
  "picture image photo screenshot",
  "large big huge",
  "quick fast faster slow speed",
  "hide remove",
  "small tiny",
  "percent percentage",
  "click tap onclick",
  "choose pick",
  "command cli terminal shell",
  "restore remember persist",
  "reload refresh poll",
  "value number amount",
  "dispose destroy unmount cleanup",
  "resize responsive",
  "locale language translate translation i18n",
  "phone mobile",
  "cycle loop circular",
  "negative minus",
  "typescript typing",
];

const MEANT = new Map(
  ALIKE.map((line) => line.split(" ").map(stemmer)).flatMap((words) =>
    words.map((word) => [word, words[0]!] as const),
  ),
);

/** What a word is indexed and sought under, if anything. */
export function termOf(word: string): string | null {
  const lower = word.toLowerCase();
  if (FILLER.has(lower)) return null;
  const stem = stemmer(lower);
  return MEANT.get(stem) ?? stem;
}
