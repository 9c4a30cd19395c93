import { Marked, Renderer } from "marked";
import { anchorsOf } from "../../../scripts/docs/markdown.ts";
import { copyableBlock, liveCard } from "./code.ts";
import { html, Markup } from "./html.ts";

/** Renders the project's own Markdown. A link that `locate` has no address for becomes text. */
export function markdown(
  source: string,
  locate: (href: string) => string | undefined = (href) => href,
): Markup {
  const isLive = source.includes("\n<!-- live -->\n");
  const marked = new Marked({
    renderer: {
      code: ({ text, lang }) =>
        (isLive && lang === "js" ? liveCard(text) : copyableBlock(text, lang?.split(" ")[0])).text,
      heading({ tokens, text, depth }) {
        // The id is GitHub's, so that one link serves both places.
        const [id] = anchorsOf(`# ${text}`);
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [address, text] = [locate(href), new Markup(this.parser.parseInline(tokens))];
        return address ? html`<a href="${address}">${text}</a>`.text : text.text;
      },
      image: ({ href, text }) => html`<img src="${locate(href)}" alt="${text}" />`.text,
      table(token) {
        // A wide table scrolls, which the keyboard must be able to do too.
        const table = Renderer.prototype.table.call(this, token);
        return `<div class="table" tabindex="0">${table.replace(/<th( [^>]*)?><\/th>/g, "<td></td>")}</div>`;
      },
    },
  });
  return new Markup(marked.parse(source, { async: false }));
}
