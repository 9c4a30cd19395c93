import { FilterBase, kinds, property, type Attributes, type Mark } from "@ramify/core/internal";

const filter = (tag: string, attrs: Attributes): Mark => ({
  tag: "filter",
  attrs: {},
  children: [{ tag, attrs }],
});

export class BlurFilter extends FilterBase {
  static override readonly typeName: string = "BlurFilter";

  @property(kinds.size, 1.5) declare blur: number;

  toMark(): Mark {
    return filter("feGaussianBlur", { stdDeviation: this.blur });
  }
}

export class DesaturateFilter extends FilterBase {
  static override readonly typeName: string = "DesaturateFilter";

  @property(kinds.size, 0) declare saturation: number;

  toMark(): Mark {
    return filter("feColorMatrix", { type: "saturate", values: this.saturation });
  }
}

export class LightenFilter extends FilterBase {
  static override readonly typeName: string = "LightenFilter";

  @property(kinds.number, 0) declare lightness: number;

  toMark(): Mark {
    const gain = 1 + this.lightness;
    return filter("feColorMatrix", {
      values: `${gain} 0 0 0 0 0 ${gain} 0 0 0 0 0 ${gain} 0 0 0 0 0 1 0`,
    });
  }
}
