import { Entity } from "../entity/entity";

/** Translates the prompts that Ramify shows. */
export class Language extends Entity {
  static override readonly typeName: string = "Language";

  /** The prompt's translation, with `%1`, `%2` and so on replaced by the values. */
  translate(prompt: string, _locale?: undefined, ...values: (string | number)[]): string {
    return prompt.replace(/%(\d)/g, (_, n: string) => `${values[+n - 1] ?? ""}`);
  }
}
