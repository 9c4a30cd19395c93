import { Entity } from "../entity/entity";

let plain: Intl.NumberFormat | undefined;

/** Turns numbers into text. */
export class NumberFormatter extends Entity {
  static override readonly typeName: string = "NumberFormatter";

  /** A number with grouped thousands and up to five decimals. */
  format(value: number): string {
    plain ??= new Intl.NumberFormat("en", { maximumFractionDigits: 5, signDisplay: "negative" });
    return Number.isNaN(value) ? "" : plain.format(value);
  }
}
