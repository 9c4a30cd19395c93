import { color, Label, type Box, type ColorInput, type Size } from "@ramify/core";
import { contrast, escapeMarkup, group, kinds, property, type Mark } from "@ramify/core/internal";
import { Legend } from "../legend";
import { quietColor } from "../quiet-color";
import type { Content } from "../viewport";
import { layOutElements, type Placed } from "./layout";
import {
  dashStyle,
  positive,
  readElements,
  type DashStyle,
  type Element,
  type LegendElement,
  type ShapeTextOptions,
} from "./options";
import { shapeMarks } from "./shape-marks";

const GREY = color("#666");

const list: kinds.Kind<unknown[]> = {
  expects: "an array",
  parse: (value) => (Array.isArray(value) ? value : undefined),
};

/** Shapes and texts laid out by hand. With no `elements`, it is a standard legend. */
export class CustomLegend extends Legend {
  static override readonly typeName: string = "CustomLegend";

  /** What to draw, in order. Default: none. */
  @property(list, []) declare elements: readonly LegendElement[];
  /** Default: the chart's font. */
  @property(kinds.text) declare legendFontFamily: string | undefined;
  /** Pixels. It is also the default height of a shape. Default 12. */
  @property(positive, 12) declare legendFontSize: number;
  /** Weight and slant, such as `"bold italic"`. Default `"normal"`. */
  @property(kinds.text, "normal") declare legendFontStyle: string;
  /** Default `"#666"`, or a light grey on a dark surface. */
  @property(kinds.color, GREY) declare legendFontColor: ColorInput;
  /** The default width of a shape. Default 15. */
  @property(positive, 15) declare legendBlockSize: number;
  /** The gap between a shape and a text beside it. Default 5. */
  @property(kinds.size, 5) declare legendSpaceBetweenBoxAndText: number;
  /** The colour of outlines and lines. Default `"#666"`, or a light grey on a dark surface. */
  @property(kinds.color, GREY) declare legendBordersColors: ColorInput;
  /** The fill of shapes. Default `"rgba(220,220,220,0.5)"`. */
  @property(kinds.color, color("rgba(220,220,220,0.5)")) declare defaultFillColor: ColorInput;
  /** The thickness of outlines and lines. Default 2. */
  @property(kinds.size, 2) declare datasetStrokeWidth: number;
  /** The dash pattern of outlines and lines. Default `"solid"`. */
  @property(dashStyle, "solid") declare datasetStrokeStyle: DashStyle;
  /** The most elements on a line. Default: as many as fit. */
  @property(positive) declare maxLegendCols: number | undefined;

  private readonly texts: Label[] = [];

  /** @internal */
  override layOut(room: Size): Content {
    if (!this.elements.length) return super.layOut(room);
    const elements = this.settledElements();
    const rooms = elements.map((element) => textRoom(element, room.width));
    this.texts.length = elements.length;
    const { width, height, placed } = layOutElements({
      elements,
      textSizes: elements.map((element, i) =>
        element.element === "CR" || !element.text
          ? undefined
          : this.labelFor(element, i).extentIn(rooms[i]!),
      ),
      block: { width: this.legendBlockSize, height: this.legendFontSize },
      maxColumns: this.maxLegendCols ?? Infinity,
      width: room.width,
    });

    const shifted = (box: Box, dx: number, dy: number): Box => ({
      ...box,
      x: this.mirrored ? width - box.x - dx - box.width : box.x + dx,
      y: box.y + dy,
    });
    const drawOne = ({ index, shape, text }: Placed, top: number): Mark => {
      const options = elements[index] as ShapeTextOptions;
      const { shapePaddingX, shapePaddingY, textPaddingX, textPaddingY } = options;
      const marks = shape
        ? shapeMarks(shifted(shape, shapePaddingX, shapePaddingY - top), options)
        : [];
      const label =
        text &&
        this.texts[index]!.drawAt(shifted(text, textPaddingX, textPaddingY - top), rooms[index]!);
      return { ...group([...marks, label], { class: "ramify-legend-element" }), key: index };
    };
    return {
      width,
      height,
      draw: (top, bottom) =>
        placed
          .filter(({ box }) => box.y <= bottom && box.y + box.height >= top)
          .map((each) => drawOne(each, top)),
    };
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const isInk = key === "legendFontColor" || key === "legendBordersColors";
    return isInk && contrast(GREY, this.backdropColor) < 4.5
      ? quietColor(this, 0.75)
      : super.derived(key);
  }

  private settledElements(): Element[] {
    const legendWide = {
      fontSize: this.legendFontSize,
      fontFamily: this.legendFontFamily,
      fontColor: this.legendFontColor,
      fontStyle: this.legendFontStyle,
      HspaceBetweenShapeAndText: this.legendSpaceBetweenBoxAndText,
      shapeWidth: this.legendBlockSize,
      shapeHeight: this.legendFontSize,
      shapeFillColor: this.defaultFillColor,
      shapeBordersWidth: this.datasetStrokeWidth,
      shapeBordersColor: this.legendBordersColors,
      shapeBordersStyle: this.datasetStrokeStyle,
    };
    return readElements(this.elements, legendWide, (message, subject) =>
      this.warn("bad-setting", `CustomLegend.${message}`, subject),
    );
  }

  private labelFor(options: ShapeTextOptions, index: number): Label {
    const { text, fontSize, fontFamily, fontColor, fontStyle, shape, textHPos } = options;
    const label = (this.texts[index] ??= Object.assign(new Label(), { owner: this.viewport }));
    // Several lines lean towards the shape, or to the edge of it that they share.
    const lean = shape === "none" ? 0 : [2, 0, 1, 2, 0][textHPos]!;
    label.preset({
      text: escapeMarkup(text),
      truncate: true,
      fill: fontColor,
      fontSize,
      fontFamily,
      fontWeight: /bold(er)?|lighter|\d00/.exec(fontStyle)?.[0],
      fontStyle: /italic|oblique/.exec(fontStyle)?.[0],
      textAlign: ["start", "middle", "end"][this.mirrored ? 2 - lean : lean],
    });
    label.forgetDrawing();
    return label;
  }
}

/** The room that an element's text has before it is cut short. */
function textRoom(element: Element, width: number): Size {
  const beside = element.element !== "CR" && element.shape !== "none" && element.textHPos % 4 === 0;
  const taken = beside ? (Number(element.shapeWidth) || 0) + element.HspaceBetweenShapeAndText : 0;
  return { width: Math.max(0, width - taken), height: 10_000 };
}
