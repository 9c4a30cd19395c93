/** A length relative to the room available. Make one with `percent()`. */
export class Percent {
  constructor(
    /** From 0 to 100. */
    readonly percent: number,
  ) {}

  /** The same share from 0 to 1. */
  get value(): number {
    return this.percent / 100;
  }

  toString(): string {
    return `${this.percent}%`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Pixels, or a share of the room. A setting also accepts the share as text, such as `"10%"`. */
export type Length = number | Percent;

/** A share of the room: `percent(50)` is half. */
export function percent(value: number): Percent {
  return new Percent(value);
}

/** A length in pixels, given the room that a percent refers to. */
export function toPixels(length: Length, room: number): number;
export function toPixels(length: Length | undefined, room: number): number | undefined;
export function toPixels(length: Length | undefined, room: number): number | undefined {
  return length instanceof Percent ? length.value * room : length;
}
