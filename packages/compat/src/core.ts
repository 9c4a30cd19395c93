import "./install";
import * as ramify from "@ramify/core";
import * as exporting from "./charts/export-menu";
import { ResponsiveBreakpoints as breakpoints } from "./charts/responsive";
import * as colorSets from "./namespace/color-sets";
import * as creation from "./namespace/create";
import { offeredFormatter } from "./namespace/formatters";
import { missing } from "./namespace/missing";
import * as theming from "./namespace/themes";
import { utils as helpers } from "./namespace/utils";
import { ease as easings } from "./sprites/animation";
import * as filters from "./sprites/filters";
import * as shapes from "./sprites/shapes";
import { MouseCursorStyle as cursors } from "./sprites/sprite";
import { offered } from "./new-objects";
import type * as Types from "./types";
import * as coloring from "./namespace/color";

export type Sprite = Types.Sprite;
export const Sprite: Types.Class<Sprite> = offered(ramify.Sprite);
export type Container = Types.Container;
export const Container: Types.Class<Container> = offered(ramify.Container);
export type Label = Types.Label;
export const Label: Types.Class<Label> = offered(ramify.Label);
export type Image = Types.Sprite;
export const Image: Types.Class<Image> = offered(ramify.Image);
export type Circle = Types.Sprite;
export const Circle: Types.Class<Circle> = offered(ramify.Circle);
export type Line = Types.Sprite;
export const Line: Types.Class<Line> = offered(ramify.Line);
export type Slice = Types.Sprite;
export const Slice: Types.Class<Slice> = offered(ramify.Slice);
export type Rectangle = Types.Sprite;
export const Rectangle: Types.Class<Rectangle> = offered(ramify.RoundedRectangle);
export type RoundedRectangle = Types.Sprite;
export const RoundedRectangle: Types.Class<RoundedRectangle> = offered(ramify.RoundedRectangle);
export type Button = Types.Button;
export const Button: Types.Class<Button> = offered(ramify.Button);
export type Tooltip = Types.Tooltip;
export const Tooltip: Types.Class<Tooltip> = offered(ramify.Tooltip);
export type DropShadowFilter = Types.Entity;
export const DropShadowFilter: Types.Class<DropShadowFilter> = offered(ramify.DropShadowFilter);
export type LinearGradient = Types.Entity;
export const LinearGradient: Types.Class<LinearGradient> = offered(ramify.LinearGradient);
export type Pattern = Types.Entity;
export const Pattern: Types.Class<Pattern> = offered(ramify.Pattern);
export type LinePattern = Types.Entity;
export const LinePattern: Types.Class<LinePattern> = offered(ramify.Pattern);
export type ColorSet = Types.ColorSet;
export const ColorSet: Types.Class<ColorSet> = offered(ramify.ColorSet);
export type Language = Types.Entity;
export const Language: Types.Class<Language> = offered(ramify.Language);
export type DataSource = Types.DataSource;
export const DataSource: Types.Class<DataSource> = offered(ramify.DataSource);
export type CSVParser = Types.Entity;
export const CSVParser: Types.Class<CSVParser> = offered(ramify.CSVParser);
export type JSONParser = Types.Entity;
export const JSONParser: Types.Class<JSONParser> = offered(ramify.JSONParser);
export type Color = Types.Color;
export const Color: Types.Class<Color> = offered(ramify.Color);
export type Percent = Types.Percent;
export const Percent: Types.Class<Percent> = offered(ramify.Percent);
export type Triangle = Types.Sprite;
export const Triangle: Types.Class<Triangle> = offered(shapes.Triangle);
export type TextLink = Types.Label;
export const TextLink: Types.Class<TextLink> = offered(shapes.TextLink);
export type ZoomOutButton = Types.Button;
export const ZoomOutButton: Types.Class<ZoomOutButton> = offered(shapes.ZoomOutButton);
export type BlurFilter = Types.Entity;
export const BlurFilter: Types.Class<BlurFilter> = offered(filters.BlurFilter);
export type DesaturateFilter = Types.Entity;
export const DesaturateFilter: Types.Class<DesaturateFilter> = offered(filters.DesaturateFilter);
export type LightenFilter = Types.Entity;
export const LightenFilter: Types.Class<LightenFilter> = offered(filters.LightenFilter);
export type ExportMenu = Types.Entity;
export const ExportMenu: Types.Class<ExportMenu> = offered(exporting.ExportMenu);
export type InterfaceColorSet = Types.InterfaceColorSet;
export const InterfaceColorSet: Types.Class<InterfaceColorSet> = offered(
  colorSets.InterfaceColorSet,
);
export type NumberFormatter = Types.Entity;
export const NumberFormatter: Types.FormatterClass = offeredFormatter(ramify.NumberFormatter);
export type DateFormatter = Types.Entity;
export const DateFormatter: Types.FormatterClass = offeredFormatter(ramify.DateFormatter);
export type DurationFormatter = Types.Entity;
export const DurationFormatter: Types.FormatterClass = offeredFormatter(ramify.DurationFormatter);
export const Scrollbar: Types.Class<Types.Sprite> = missing.Scrollbar!;
export type { Animation, DataItem, ITheme, IPoint, List, ListTemplate, RGB as iRGB } from "./types";

export const create = creation.create as unknown as <T>(
  container: string | HTMLElement | null | undefined,
  type: Types.Class<T>,
) => T;
export const createFromConfig = creation.createFromConfig as unknown as <T = Types.Chart>(
  config: object,
  container?: string | HTMLElement | null,
  type?: Types.Class<T> | string,
) => T;
export const ready: (start: () => void) => void = creation.ready;
export const disposeAllCharts: () => void = creation.disposeAllCharts;
export const registry: { readonly baseSprites: Types.Chart[] } = creation.registry;
export const options: Types.Options = creation.options as Types.Options;
/** Ramify needs no licence key. */
export function addLicense(_key: string): void {}

export const useTheme: (theme: Types.ITheme) => void = theming.useTheme;
export const unuseTheme: (theme: Types.ITheme) => void = theming.unuseTheme;
export const unuseAllThemes: () => void = theming.unuseAllThemes;

export const color = coloring.color as unknown as (
  value?: string | number | Types.RGB | Color | null,
  alpha?: number,
) => Color;
export const colors: Types.Colors = coloring.colors;
export const percent: (value: number) => Percent = ramify.percent;
export const p100: Percent = percent(100);
export const p50: Percent = percent(50);
export const ResponsiveBreakpoints: Types.Options = breakpoints as Types.Options;
export const ease = easings as Types.Easings;
export const MouseCursorStyle = cursors as Types.Cursors;
export { array, is, iter, math, object, type } from "./namespace/utilities";
export const utils: Types.Utils = helpers;
export const Adapter: Types.Class<Types.Adapter<unknown>> = offered(ramify.Adapter);
export const globalAdapter = ramify.globalAdapter as Types.GlobalAdapter;
