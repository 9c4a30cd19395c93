import { quote, safeURL } from "@ramify/core/internal";
import { Sprite } from "@ramify/core";
import { fill, fillURL } from "./text";

const ADDRESSES = /^(href|xlink:href|src|action|formaction|poster|data)$/;
/** Attributes whose values are code, markup or lists of addresses. No escaping makes data safe in them. */
const CODE = /^(on.*|srcdoc|srcset|ping)$/;
const PLAIN_CSS = /^[\w\s#%.,-]*$|^(rgb|hsl)a?\([\d\s%.,]*\)$/;

/**
 * The nodes for an HTML template. It is parsed before any data is put in, so data is only ever the text of
 * a node or a part of an attribute's value.
 */
export function fillHTML(template: string, sprite: Sprite, page: Document): Node {
  const holder = Object.assign(page.createElement("template"), { innerHTML: template });
  const walker = page.createTreeWalker(holder.content);
  const text = (given: string): string => fill(given, sprite, (data) => data);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const isCode = /^(script|style)$/i.test(node.parentNode!.nodeName);
    if (node.nodeType === node.TEXT_NODE && !isCode) node.nodeValue = text(node.nodeValue!);
    for (const { name, value } of [...((node as Element).attributes ?? [])]) {
      if (!/\{[^{}]+\}/.test(value)) continue;
      const filled =
        CODE.test(name) ||
        /^(script|iframe|object|embed|base|link|meta|animate|set)$/i.test(node.nodeName)
          ? undefined
          : ADDRESSES.test(name)
            ? addressOf(fillURL(value, sprite), name)
            : name === "style"
              ? fill(value, sprite, (data) => (PLAIN_CSS.test(data) ? data : ""))
              : text(value);
      if (filled !== undefined) (node as Element).setAttribute(name, filled);
      else {
        (node as Element).removeAttribute(name);
        sprite.warn(
          "unsafe-html",
          `tooltipHTML puts data where it could run, in ${quote(name)}. That attribute was left out.`,
        );
      }
    }
  }
  const content = page.createElement("div");
  content.append(holder.content);
  return content;
}

function addressOf(url: string, attribute: string): string | undefined {
  return attribute === "src" && url.startsWith("data:image/") ? url : safeURL(url);
}
