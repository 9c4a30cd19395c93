import { Bullet, LabelBullet } from "../scene/elements/bullet";
import { Button } from "../scene/elements/button";
import { Circle } from "../scene/elements/circle";
import { DropShadowFilter } from "../scene/elements/drop-shadow-filter";
import { Image } from "../scene/elements/image";
import { Label } from "../scene/elements/label";
import { Line } from "../scene/elements/line";
import { LinearGradient } from "../scene/elements/linear-gradient";
import { Pattern } from "../scene/elements/pattern";
import { Slice } from "../scene/elements/slice";
import { Tooltip } from "../scene/elements/tooltip";
import { ColorSet } from "../settings/color-set";
import type { NamedClass } from "../settings/entity/registry";
import { DateFormatter } from "../text/format/date-formatter";
import { DurationFormatter } from "../text/format/duration-formatter";
import { NumberFormatter } from "../text/format/number-formatter";
import { Language } from "../text/language/language";
import { DataSource } from "./loading/data-source";
import { LegendSettings } from "./legend/legend-settings";
import { Container } from "../scene/sprites/container";
import { RoundedRectangle } from "../scene/sprites/rounded-rectangle";
import { Sprite } from "../scene/sprites/sprite";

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
