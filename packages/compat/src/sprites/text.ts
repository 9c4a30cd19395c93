import { escapeMarkup, fillTemplate, kinds, plainText, property } from "@ramify/core/internal";
import { Label, Sprite } from "@ramify/core";
import { declare, override } from "../extend";

const PLACEHOLDER = /\{\{|\}\}|\{[^{}]+\}/g;

/** A template with each placeholder replaced by its text, as `escape` makes that safe. */
export function fill(
  template: string,
  sprite: Sprite,
  escape: (text: string, at: number) => string,
): string {
  return template.replace(PLACEHOLDER, (found, at: number) =>
    found === "{{" || found === "}}" ? found : escape(plainText(fillTemplate(found, sprite)), at),
  );
}

export function fillMarkup(template: string, sprite: Sprite): string {
  return fill(template, sprite, escapeMarkup);
}

/** Data may be the whole address, or else is one component of it. */
export function fillURL(template: string, sprite: Sprite): string {
  return fill(template, sprite, (text, at) => (at ? encodeURIComponent(text) : text));
}

declare(Label, { html: property(kinds.text), textOutput: property(kinds.text) });

override(
  Label,
  (Base) =>
    class extends Base {
      override readSetting(key: string): unknown {
        if (key !== "text") return super.readSetting(key);
        const html: string | undefined = this.html;
        if (html) this.warn("unsupported", "Label.html is drawn as plain text in @ramify/compat.");
        const text = html
          ? html.replace(/<br\s*\/?>/gi, "\n").replace(/<[^>]*>/g, "")
          : (super.readSetting(key) as string);
        return this.adapterCallbacks().some((entry) => entry.key === "textOutput")
          ? (this.adaptValue("textOutput", fillMarkup(text, this.textSubject ?? this)) ?? "")
          : text;
      }
    },
);
