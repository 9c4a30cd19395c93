import ar_EG from "@ramify/core/lang/ar_EG";
import de_DE from "@ramify/core/lang/de_DE";
import es_ES from "@ramify/core/lang/es_ES";
import fr_FR from "@ramify/core/lang/fr_FR";
import it_IT from "@ramify/core/lang/it_IT";
import ja_JP from "@ramify/core/lang/ja_JP";
import lt_LT from "@ramify/core/lang/lt_LT";
import nl_NL from "@ramify/core/lang/nl_NL";
import pl_PL from "@ramify/core/lang/pl_PL";
import pt_BR from "@ramify/core/lang/pt_BR";
import ru_RU from "@ramify/core/lang/ru_RU";
import zh_CN from "@ramify/core/lang/zh_CN";
import { attached, extend, override } from "../extend";
import { Language, type Locale } from "@ramify/core";
import { intlLocale, type ConfigPath } from "@ramify/core/internal";

const TRANSLATED: Record<string, Locale> = {
  ar_EG,
  de_DE,
  es_ES,
  fr_FR,
  it_IT,
  ja_JP,
  lt_LT,
  nl_NL,
  pl_PL,
  pt_BR,
  ru_RU,
  zh_CN,
};
/** The names that are not a language's code and a country's. */
const TAGS: Record<string, string> = {
  jp_JP: "ja-JP",
  ee_EE: "et-EE",
  sl_SL: "sl-SI",
  no_NO: "nb-NO",
  zh_Hans: "zh-CN",
  zh_Hant: "zh-TW",
};

/** The locale for a name such as `sv_SE`: numbers and dates from `Intl`, and the prompts of its language if we have them. */
export function localeNamed(name: string): Locale {
  const tag = TAGS[name] ?? name.replaceAll("_", "-");
  const own = TRANSLATED[tag.replace("-", "_")];
  const kin =
    tag === "zh-TW"
      ? undefined
      : Object.keys(TRANSLATED).find((each) => each.split("_")[0] === tag.split("-")[0]);
  return own ? { ...own } : { ...(kin && TRANSLATED[kin]), ...intlLocale(tag) };
}

override(
  Language,
  (Base) =>
    class extends Base {
      override coerceValue(key: string, value: unknown): unknown {
        const isName = key === "locale" && typeof value === "string" && value.includes("_");
        return super.coerceValue(key, isName ? localeNamed(value) : value);
      }

      /** Programs edit the entries of a chart's locale, which must not change those of all charts. */
      override readSetting(key: string): unknown {
        const value = super.readSetting(key);
        if (key !== "locale" || this.configuredValue(key)) return value;
        return attached(this, key, () => ({ ...(value as Locale) }));
      }

      override applyConfig(config: unknown, path: ConfigPath): void {
        super.applyConfig(typeof config === "string" ? { locale: config } : config, path);
      }
    },
);
extend(Language, {
  setTranslationAny(prompt: string, translation: string): void {
    this.locale = { ...(this.locale as Locale), [prompt]: translation };
  },
});
