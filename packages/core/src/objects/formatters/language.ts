import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import { intlLocale } from "../../text/language/intl-locale";
import type { Locale } from "../../text/language/locale";
import { entryOf, translate } from "../../text/language/translate";
import english from "../../text/locales/en";
import { Service } from "./service";

const fromTags = new Map<string, Locale | undefined>();

const locale: kinds.Kind<object> = {
  expects:
    'a locale object, the name of a loaded locale script such as "it_IT", or a tag such as "sv-SE"',
  parse(value) {
    if (typeof value !== "string") return kinds.object.parse(value);
    const loaded = kinds.object.parse(Reflect.get(globalThis, `ramifyLang_${value}`));
    if (loaded || value === "en") return loaded ?? english;
    if (!fromTags.has(value)) fromTags.set(value, intlLocale(value));
    return fromTags.get(value);
  },
};

/** Translates the prompts that Ramify shows, and holds a country's number and date formats. */
export class Language extends Service {
  static override readonly typeName: string = "Language";
  protected readonly key = "language";

  /** A locale object, the name of a loaded locale script, or a tag that `Intl` knows. Default: English. */
  @property(locale, english, "data") declare locale: Locale | string;

  /** A prompt's translation, with `%1`, `%2` and so on replaced by the values. */
  translate(prompt: string, locale?: Locale | null, ...values: (string | number)[]): string {
    return translate(locale ?? (this.locale as Locale), prompt, ...values);
  }

  /** @internal The locale's entry, or else the English one. */
  entry(key: string): Locale[string] {
    return entryOf(this.locale as Locale, key);
  }
}
