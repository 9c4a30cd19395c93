import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { IntlLocales } from "../../text/format/intl";
import type { Locale } from "../../text/language/locale";
import { Language } from "./language";
import { Service } from "./service";

/** A pattern, or options for `Intl`. */
export const formatKind: kinds.Kind<string | object> = kinds.either(kinds.text, kinds.object);
export const fieldsKind: kinds.Kind<string[]> = kinds.arrayOf(kinds.text);

/** A number, or text that spells one. Anything else is `NaN`. */
export function toNumber(value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  return typeof value === "string" &&
    /^[^a-df-z]+$/i.test(value) &&
    value.trim() &&
    Number.isFinite(+value)
    ? +value
    : NaN;
}

/** What a formatter gives for a value that it cannot read: text as it is, and else nothing. */
export function unformatted(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** What the three formatters share. Each uses its chart's locale, or English without a chart. */
export abstract class Formatter extends Service {
  /** The locale for formats given as `Intl` options, such as `"de-DE"`. Default: the browser's, or US English in a headless chart. */
  @property(kinds.either(kinds.text, kinds.arrayOf(kinds.text))) declare intlLocales:
    string | string[] | undefined;
  private ownLanguage?: Language;

  /** The list of fields while none is assigned. It can be pushed to. */
  private spareFields?: string[];

  constructor(settings?: object) {
    super();
    if (settings) this.applyConfig(settings, []);
  }

  /** The chart's language. A formatter with no chart has its own, whose `locale` can be set. */
  get language(): Language {
    const shared = this.sprite?.nearest("language") as Language | undefined;
    return shared ?? (this.ownLanguage ??= new Language());
  }

  /** @internal The default of a setting that depends on the locale. */
  protected localized(_key: string): unknown {
    return undefined;
  }

  /** @internal */
  protected get locale(): Locale {
    return this.language.locale as Locale;
  }

  /** @internal The locales that `Intl` is asked for. */
  protected get tags(): IntlLocales {
    const asked = this.intlLocales ?? (this.language.entry("_tag") as string | undefined);
    return this.spareTag ? [asked ?? [], this.spareTag].flat() : asked;
  }

  /** A picture that is drawn with no page must not depend on the machine. */
  private get spareTag(): string | undefined {
    return this.sprite?.scene && !this.sprite.scene.host.page ? "en-US" : undefined;
  }

  /** @internal Options or locales that `Intl` refuses give a warning, and its default format. */
  protected orDefault<Format, Options>(
    format: Format,
    options: Options,
    write: (format: Format | object, options: Options | { intlLocales: IntlLocales }) => string,
  ): string {
    try {
      return write(format, options);
    } catch (error) {
      const refused = JSON.stringify([this.tags, format]);
      this.warn("bad-setting", `Intl refused the format ${refused}: ${(error as Error).message}`);
      return write({}, { intlLocales: this.spareTag });
    }
  }

  /** @internal */
  override unadaptedValue(key: string): unknown {
    const isList = this.properties[key]?.kind === fieldsKind;
    return super.unadaptedValue(key) ?? (isList ? (this.spareFields ??= []) : this.localized(key));
  }
}
