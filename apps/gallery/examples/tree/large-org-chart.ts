/**
 * An org chart of 1,500 people
 *
 * The first view holds as many levels as can be read, with each manager's people in a column. Click a card to
 * open it, turn the wheel to zoom, and drag to move.
 *
 * @credit Made-up names.
 * @order 4
 */
import { drawTree } from "@ramify/charts";

const FIRST =
  "Ada Bruno Chiara Dmitri Elif Farah Gus Hana Ines Jamal Keiko".split(
    " ",
  );
const LAST = "Okafor Lind Moreau Tanaka Silva Novak Haddad".split(" ");
const TITLES = [
  "Chief executive",
  "Director",
  "Manager",
  "Team lead",
  "Engineer",
  "Engineer",
];

export default function (element: HTMLElement) {
  const data = Array.from({ length: 1500 }, (_, id) => ({
    id,
    manager: id ? Math.floor((id - 1) / 5) : null,
    name: `${FIRST[id % 11]} ${LAST[id % 7]}`,
    title:
      TITLES[
        [0, 5, 30, 155, 780, Infinity].findIndex((last) => id <= last)
      ],
  }));
  return drawTree(element, {
    data,
    dataFields: { parent: "manager" },
    nodeShape: "card",
    orientation: "vertical",
    compact: true,
    label: "[bold]{name}[/]\n{title}",
    tooltip: "{path}",
    dark: "auto",
  });
}
