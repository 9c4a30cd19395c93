import { Color, type Paint, type Sprite } from "@ramify/core";
import {
  defaultValue,
  isNamed,
  labelTexts,
  Looks,
  NO_BOX,
  TemplateStyle,
  textOfLabel,
  type LabelText,
} from "@ramify/core/internal";
import type { LineLook, LineStyle } from "../draw/styles";
import type { ForceDirectedLinkItem as Item } from "../model/link-item";
import type { ForceDirectedLink as Link } from "./link";
import type { Pool } from "./pool";

/** A look, and whether its colour is that of the line's source. */
type TemplateLook = LineLook & { isTinted: boolean };

/** What the template of a series' links comes to. It is good until a setting changes. */
export class LinkStyle implements LineStyle {
  private readonly looks: TemplateStyle<Item, Link, TemplateLook>;
  private readonly tints = new Looks([], tint);
  private readonly texts: (item: Item) => LabelText | undefined;
  /** Whether an adapter, a filter or the keyboard needs each link to have an element. */
  private readonly needsElements: boolean;

  constructor(
    /** An element of the template, to ask what it binds and adapts. */
    private readonly sample: Link,
    private readonly pool: Pool<Item, Link>,
    heated: readonly string[],
  ) {
    const { make, of: handleOf } = pool;
    this.looks = new TemplateStyle(sample, { make, handleOf, partsOf, lookOf, heated });
    this.texts = labelTexts((item) => make(item).label);
    this.needsElements = this.looks.isScripted || sample.isElaborate || isNamed(sample);
  }

  lookOf(item: Item): LineLook {
    const link = this.elementOf(item);
    // Its source may have changed colour.
    link?.forgetDrawing();
    if (link) return lookOf(link);
    const ink: Paint | undefined = this.sample.ownerSeries.inkOf(item.source);
    if (!(ink instanceof Color)) return this.looks.look(item, ink);
    const key: [TemplateLook, Color] = [this.looks.look(item, "any"), ink];
    return key[0].isTinted ? this.tints.get(key, key) : key[0];
  }

  labelOf(item: Item): LabelText | undefined {
    const link = this.elementOf(item);
    return link ? textOfLabel(link.label) : this.texts(item);
  }

  targetOf(item: Item): Sprite {
    return this.pool.of(item);
  }

  /** A setting of a link, unless it is left to the default. */
  settingOf(item: Item, key: string): unknown {
    const { sample } = this;
    const link = this.elementOf(item);
    return link
      ? link.askedValue(key)
      : (sample.assignedValue(key, item) ?? defaultValue(sample, key));
  }

  private elementOf(item: Item): Link | undefined {
    return this.needsElements ? this.pool.of(item) : this.pool.elements.get(item);
  }
}

/** Asking for the label of each link would make one. */
function partsOf(link: Link): Sprite[] {
  return link.hasPart("label") ? [link, link.label] : [link];
}

function lookOf(link: Link): TemplateLook {
  const mark = link.drawAt(NO_BOX, NO_BOX);
  const { arrow, strokeWidth: width, zIndex } = link;
  const hasLabel = !!mark && link.hasPart("label") && !!link.label.text;
  const isTinted = !!mark?.attrs.stroke && link.followsSource;
  return { mark, arrow, width, zIndex, hasLabel, isTinted };
}

function tint([look, ink]: [TemplateLook, Color]): LineLook {
  const { tag, attrs } = look.mark!;
  return { ...look, mark: { tag, attrs: { ...attrs, stroke: `${ink}` } } };
}
