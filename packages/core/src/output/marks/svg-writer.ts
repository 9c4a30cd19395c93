import type { Attribute, Mark } from "./mark";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** Markup characters, and those that XML cannot hold at all: controls and lone surrogates. */
const UNSAFE = /[&<>"]|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(UNSAFE, (char) =>
    '&<>"'.includes(char) ? `&#${char.charCodeAt(0)};` : "\ufffd",
  );
}

/** Attributes that only mean something in a live page. */
const LIVE_ONLY = /^(tabindex|cursor|will-change|pointer-events|id|aria-activedescendant)$/;

/** An id that depends on content alone, so that pictures pasted into one page cannot clash. */
function idFor(content: string): string {
  let [a, b] = [0x811c9dc5, 0];
  for (let i = 0; i < content.length; i++) {
    a = Math.imul(a ^ content.charCodeAt(i), 0x01000193);
    b = (b * 31 + (a >>> 7)) | 0;
  }
  return `r${(a >>> 0).toString(36)}${(b >>> 0).toString(36)}`;
}

/** A standalone SVG document. `resolveColor` replaces the page's `var(--name)` colours. */
export function writeSVG(root: Mark, resolveColor: (css: string) => string): string {
  const definitions = new Map<string, string>();

  const valueText = (name: string, value: NonNullable<Attribute>): string => {
    if (typeof value === "number") return `${value}`;
    if (typeof value === "string") {
      return escape(
        value.startsWith("var(") && /fill|stroke|color/.test(name) ? resolveColor(value) : value,
      );
    }
    const content = write(value);
    const id = idFor(content);
    definitions.set(id, content.replace(value.tag, `${value.tag} id="${id}"`));
    return `url(#${id})`;
  };

  const write = (mark: Mark): string => {
    if (mark.transient) return "";
    let open = `<${mark.tag}`;
    for (const name in mark.attrs) {
      const value = mark.attrs[name];
      if (value !== undefined && !LIVE_ONLY.test(name))
        open += ` ${name}="${valueText(name, value)}"`;
    }
    let inside = mark.children?.map(write).join("") ?? escape(mark.text ?? "");
    if (mark === root && definitions.size)
      inside += `<defs>${[...definitions.values()].join("")}</defs>`;
    return inside ? `${open}>${inside}</${mark.tag}>` : `${open}/>`;
  };

  return write(root).replace("<svg", `<svg xmlns="${SVG_NAMESPACE}"`);
}
