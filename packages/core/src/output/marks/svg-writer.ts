import type { Attribute, Mark } from "./mark";
import { withVisibleStroke } from "./flat-gradient";
import { parseColor } from "../../base/color/color";
import { fontList, isPageFont } from "./font-list";
import { withoutDirection } from "./portable-text";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** Markup characters, and those that XML cannot hold at all: controls and lone surrogates. */
const UNSAFE = /[&<>"]|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(UNSAFE, (char) =>
    '&<>"'.includes(char) ? `&#${char.charCodeAt(0)};` : "\ufffd",
  );
}

/** Attributes that only mean something in a live page. */
const LIVE_ONLY = /^(tabindex|cursor|will-change|pointer-events|id|aria-(?!label$).*)$/;
/** The roles of controls. In a file nothing answers, so a screen reader gets their text as it is. */
const WIDGET = /^(tree|switch|button|link|menu|menuitem)$/;

/**
 * librsvg would drop the space at the edge of a span. In a page that reads from the right, an
 * inherited direction would turn every label to its other side.
 */
const TEXT_RULES = 'xml:space="preserve" direction="ltr"';

/** What the page's own colours and fonts, such as `var(--name)`, stand for. */
export interface PageValues {
  resolveColor(css: string): string;
  resolveFont(css: string): string;
}

/** An id that depends on content alone, so that pictures pasted into one page cannot clash. */
function idFor(content: string): string {
  let [a, b] = [0x811c9dc5, 0];
  for (let i = 0; i < content.length; i++) {
    a = Math.imul(a ^ content.charCodeAt(i), 0x01000193);
    b = (b * 31 + (a >>> 7)) | 0;
  }
  return `r${(a >>> 0).toString(36)}${(b >>> 0).toString(36)}`;
}

/** A standalone SVG document. */
export function writeSVG(root: Mark, page: PageValues): string {
  const descriptions: string[] = [];
  let hasLinks = false;
  const definitions = new Map<string, string>();

  const valueText = (name: string, value: NonNullable<Attribute>): string => {
    if (typeof value === "number") return `${value}`;
    if (typeof value === "string") {
      if (name === "font-family")
        return escape(isPageFont(value) ? page.resolveFont(value) : fontList(value));
      const isOfPage = /^(fill|stroke|.*color)$/.test(name) && parseColor(value)?.variable;
      return escape(isOfPage ? page.resolveColor(value) : value);
    }
    const content = write(value);
    const id = idFor(content);
    definitions.set(id, content.replace(value.tag, `${value.tag} id="${id}"`));
    return `url(#${id})`;
  };

  const write = (given: Mark | undefined): string => {
    if (!given) return "";
    if (given.transient) return write(given.still?.());
    const mark = given.tag === "text" ? withoutDirection(given) : withVisibleStroke(given);
    const { role, href } = mark.attrs;
    const isWidget = role !== undefined && WIDGET.test(`${role}`);
    if (mark.describe) descriptions.push(mark.describe());
    let open = `<${mark.tag}`;
    for (const name in mark.attrs) {
      const value = mark.attrs[name];
      if (
        value === undefined ||
        LIVE_ONLY.test(name) ||
        (isWidget && /^(role|aria-label)$/.test(name))
      )
        continue;
      open += ` ${name}="${valueText(name, value)}"`;
    }
    // Editors that predate SVG 2 know only this name.
    if (href !== undefined) open += ` xlink:href="${valueText("href", href)}"`;
    hasLinks ||= href !== undefined;
    let inside = mark.children?.map(write).join("") ?? escape(mark.text ?? "");
    if (mark === root && descriptions.length)
      inside = `<desc>${escape(descriptions.join(" "))}</desc>${inside}`;
    if (mark === root && definitions.size)
      inside += `<defs>${[...definitions.values()].join("")}</defs>`;
    return inside ? `${open}>${inside}</${mark.tag}>` : `${open}/>`;
  };

  const svg = write(root);
  const xlink = hasLinks ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : "";
  return svg.replace(
    /^<svg([^>]*?)(?=\/?>)/,
    `<svg xmlns="${SVG_NAMESPACE}"${xlink}$1 ${TEXT_RULES}`,
  );
}
