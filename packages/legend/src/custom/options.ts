import type { ColorInput } from "@ramify/core";
import { didYouMean, isObject, kinds, quote } from "@ramify/core/internal";

/** Dash and gap lengths by name. */
export const DASHES = {
  solid: undefined,
  dotted: "1 4",
  shortDash: "2 1",
  dashed: "4 2",
  dashSpace: "4 6",
  longDashDot: "7 2 1 2",
  longDashShortDash: "10 4 4 4",
};

export type DashStyle = keyof typeof DASHES;
export type MarkerShape = "" | "circle" | "square" | "triangle" | "diamond" | "plus" | "cross";

/** A line break. What it sets holds for every later line, until another break sets it again. */
export interface BreakOptions {
  /** Pixels between lines. Default 5. */
  CRSpace: number;
  /** The most elements on a line. Default: the legend's. */
  maxLegendCols: number;
  /** Where a line sits within the widest one. Default `"left"`. */
  nextLineAlign: "left" | "center" | "right";
  /** Where shorter elements sit within their line. Default `"center"`. */
  nextLineBaseline: "top" | "center" | "bottom";
}

/** A shape, a text or both. A size given as a word names a group that shares its largest size. */
export interface ShapeTextOptions {
  /** Plain text. `\n` starts a new line. */
  text: string;
  /** Default: `legendFontSize`. */
  fontSize: number;
  /** Default: `legendFontFamily`. */
  fontFamily: string | undefined;
  /** Default: `legendFontColor`. */
  fontColor: ColorInput;
  /** Weight and slant, such as `"bold italic"`. Default: `legendFontStyle`. */
  fontStyle: string;
  /** Shifts the text right, after layout. Default 0. */
  textPaddingX: number;
  /** Shifts the text down, after layout. Default 0. */
  textPaddingY: number;
  /** 0 left of the shape, 1 to 3 at its left, centre and right, 4 (default) right of it. */
  textHPos: number;
  /** 0 below the shape, 1 to 3 at its bottom, middle (default) and top, 4 above it. */
  textVPos: number;
  /** The gap beside the shape. Default: `legendSpaceBetweenBoxAndText`. */
  HspaceBetweenShapeAndText: number;
  /** The gap above or below the shape. Default 5. */
  VspaceBetweenShapeAndText: number;
  /** Default `"none"`. */
  shape: "none" | "rectangle" | "ellipse" | "line";
  /** Default: `legendBlockSize`. */
  shapeWidth: number | string;
  /** Default: `legendFontSize`. */
  shapeHeight: number | string;
  /** Default: `defaultFillColor`. */
  shapeFillColor: ColorInput;
  /** Whether a rectangle or an ellipse has an outline. Default `true`. */
  shapeBorders: boolean;
  /** Default: `datasetStrokeWidth`. */
  shapeBordersWidth: number;
  /** Default: `legendBordersColors`. */
  shapeBordersColor: ColorInput;
  /** Default: `datasetStrokeStyle`. */
  shapeBordersStyle: DashStyle;
  /** A rectangle's corner radius. Default 0. */
  shapeBordersRadius: number;
  /** The sum of the sides to outline: 1 bottom, 2 left, 4 top, 8 right. Default 15. */
  shapeBordersSelection: number;
  /** Shifts the shape right, after layout. Default 0. */
  shapePaddingX: number;
  /** Shifts the shape down, after layout. Default 0. */
  shapePaddingY: number;
  /** The markers on a line. Default `""`: none. */
  markerShape: MarkerShape;
  /** Default 1. */
  markerCount: number;
  /** Default 4. */
  markerRadius: number;
  /** Default 1. */
  markerLineWidth: number;
  /** Default: the line's colour. */
  markerFillColor: ColorInput | undefined;
  /** Default `"solid"`. */
  markerStrokeStyle: DashStyle;
  /** The gap to the element before. Default 5. */
  spaceBefore: number;
  /** The least width, or a group. Default `"maxwidth"`. */
  elementWidth: number | string;
  /** The least height, or a group. Default `"maxheight"`. */
  elementHeight: number | string;
}

/** One entry of a `CustomLegend`. */
export type LegendElement =
  | ({ element: "CR" } & Partial<BreakOptions>)
  | ({ element?: "shapeText" } & Partial<ShapeTextOptions>);

/** An entry with every option of a shape and text settled, or a break with those that it sets. */
export type Element =
  ({ element: "CR" } & Partial<BreakOptions>) | ({ element: "shapeText" } & ShapeTextOptions);

type Table<Options> = { [Key in keyof Options]: [kind: kinds.Kind, fallback?: Options[Key]] };

function whole(min: number, max = 100_000): kinds.Kind<number> {
  const range = kinds.between(min, max);
  return {
    expects: `a whole number from ${min} to ${max}`,
    parse: (value) => (Number.isInteger(range.parse(value)) ? range.parse(value) : undefined),
  };
}

const { color, flag, number, oneOf, size, text } = kinds;
export const positive = whole(1);
export const dashStyle = oneOf(...(Object.keys(DASHES) as DashStyle[]));
const sizeOrGroup: kinds.Kind = {
  expects: `${positive.expects}, or the name of a group`,
  parse: (value) => (typeof value === "string" ? value || undefined : positive.parse(value)),
};

const BREAK: Table<BreakOptions> = {
  CRSpace: [positive],
  maxLegendCols: [positive],
  nextLineAlign: [oneOf("left", "center", "right")],
  nextLineBaseline: [oneOf("top", "center", "bottom")],
};

const SHAPE_TEXT: Table<ShapeTextOptions> = {
  text: [text, ""],
  fontSize: [positive],
  fontFamily: [text],
  fontColor: [color],
  fontStyle: [text],
  textPaddingX: [number, 0],
  textPaddingY: [number, 0],
  textHPos: [whole(0, 4), 4],
  textVPos: [whole(0, 4), 2],
  HspaceBetweenShapeAndText: [positive],
  VspaceBetweenShapeAndText: [positive, 5],
  shape: [oneOf("none", "rectangle", "ellipse", "line"), "none"],
  shapeWidth: [sizeOrGroup],
  shapeHeight: [sizeOrGroup],
  shapeFillColor: [color],
  shapeBorders: [flag, true],
  shapeBordersWidth: [positive],
  shapeBordersColor: [color],
  shapeBordersStyle: [dashStyle],
  shapeBordersRadius: [size, 0],
  shapeBordersSelection: [whole(0, 15), 15],
  shapePaddingX: [number, 0],
  shapePaddingY: [number, 0],
  markerShape: [oneOf("", "circle", "square", "triangle", "diamond", "plus", "cross"), ""],
  markerCount: [whole(0, 1000), 1],
  markerRadius: [size, 4],
  markerLineWidth: [size, 1],
  markerFillColor: [color],
  markerStrokeStyle: [dashStyle, "solid"],
  spaceBefore: [size, 5],
  elementWidth: [sizeOrGroup, "maxwidth"],
  elementHeight: [sizeOrGroup, "maxheight"],
};

/** Settles each entry's options. One that cannot be read falls back on its default, with a warning. */
export function readElements(
  entries: readonly unknown[],
  legendWide: Partial<ShapeTextOptions>,
  warn: (message: string, subject: string) => void,
): Element[] {
  return entries.flatMap((entry, index) => {
    const refuse = (key: string, value: unknown, expects: string): void =>
      warn(
        `elements.${index}${key} is ${quote(value)} and was ignored. Expected ${expects}.`,
        `elements${key}`,
      );
    if (!isObject(entry)) return refuse("", entry, "an object") ?? [];
    const isBreak = entry.element === "CR";
    const table: Record<string, [kinds.Kind, unknown?]> = {
      element: [oneOf("shapeText", "CR"), "shapeText"],
      ...(isBreak ? BREAK : SHAPE_TEXT),
    };
    for (const key of Object.keys(entry)) {
      if (Object.hasOwn(table, key)) continue;
      const owner = isBreak ? "a line break" : "a shape and text";
      warn(
        `elements.${index}.${key} is not an option of ${owner}.${didYouMean(key, Object.keys(table))}`,
        `elements.${key}?`,
      );
    }
    const options = Object.entries(table).map(([key, [kind, fallback]]) => {
      const value = kind.parse(entry[key]);
      if (value === undefined && entry[key] != null) refuse(`.${key}`, entry[key], kind.expects);
      return [key, value ?? fallback ?? legendWide[key as keyof ShapeTextOptions]];
    });
    return Object.fromEntries(options.filter(([, value]) => value !== undefined)) as Element;
  });
}
