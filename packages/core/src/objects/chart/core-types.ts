import { Bullet, LabelBullet } from "../elements/bullet";
import { Button } from "../elements/button";
import { Circle } from "../elements/circle";
import { DropShadowFilter } from "../elements/drop-shadow-filter";
import { Image } from "../elements/image";
import { Label } from "../elements/label";
import { Line } from "../elements/line";
import { LinearGradient } from "../elements/linear-gradient";
import { Pattern } from "../elements/pattern";
import { Slice } from "../elements/slice";
import { Tooltip } from "../elements/tooltip";
import { ColorSet } from "../elements/color-set";
import type { NamedClass } from "../entity/registry";
import { DateFormatter } from "../formatters/date-formatter";
import { DurationFormatter } from "../formatters/duration-formatter";
import { NumberFormatter } from "../formatters/number-formatter";
import { Language } from "../formatters/language";
import { DataSource } from "../loading/data-source";
import { LegendSettings } from "../legend/legend-settings";
import { Container } from "../sprites/container";
import { RoundedRectangle } from "../sprites/rounded-rectangle";
import { Sprite } from "../sprites/sprite";

/** The classes that any config may name. */
export const CORE_TYPES: readonly NamedClass[] = [
  Sprite,
  Container,
  Label,
  Image,
  Circle,
  RoundedRectangle,
  Slice,
  Line,
  Bullet,
  LabelBullet,
  Button,
  Tooltip,
  DropShadowFilter,
  LinearGradient,
  Pattern,
  ColorSet,
  NumberFormatter,
  DateFormatter,
  DurationFormatter,
  LegendSettings,
  Language,
  DataSource,
];
