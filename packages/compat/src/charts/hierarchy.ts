import { Column, TreeMapSeries } from "@ramify/treemap";
import {
  Chart,
  Container,
  DataItem,
  HierarchyChart,
  HierarchySeries,
  Label,
  Line,
  NavigationBar,
  NodeElement,
  Sprite,
  TreeItem,
  type Row,
  type Bullet,
} from "@ramify/core";
import { seen, unseen } from "../items/views";
import { attached, declare, extend, override, type Open, type Untyped } from "../extend";
import { itemList } from "../items/item-list";
import { tiles } from "./tree-items";
import { alias, Entity, kinds, property, record, statesNamed, itemOf } from "@ramify/core/internal";
import { conventions } from "../new-objects";
import { unseenSprite, warnOfLack } from "../no-effect";
import { componentOf } from "../items/fields";
import { addDefaults } from "../namespace/themes";

override(
  Sprite,
  (Base) =>
    class extends Base {
      override get dataItem(): DataItem | undefined {
        const item = itemOf(this);
        const isOfTile = item instanceof TreeItem && componentOf(item) instanceof HierarchyChart;
        return isOfTile ? tiles.of(item) : super.dataItem;
      }
    },
);
override(HierarchyChart, (Base) => {
  abstract class Ours extends Base {
    override get dataItems(): readonly TreeItem[] {
      return itemList(seen(super.dataItems));
    }

    override drillTo(target?: unknown): void {
      super.drillTo(unseen(target));
    }

    /** A single top-level row is a tile or a slice like any other. */
    protected override gatherOptions(): Untyped {
      return { ...super.gatherOptions(), drawsLoneRoot: true };
    }

    /** Only the top level takes colours from the list, even where it is one item, and a parent never takes its children's. */
    override itemsRead(items: readonly TreeItem[]): void {
      super.itemsRead(items);
      for (const item of items) {
        item.colorBeneath = undefined;
        if (item.level > 0) item.colorIndex = undefined;
      }
    }
  }
  return Ours;
});

declare(HierarchyChart, { zoomable: alias("drillable") });
extend(HierarchyChart, {
  /** The levels. One that a program adds has nothing to draw. */
  get series(): unknown {
    const levels = itemList([...this.seriesTemplates].map(([, series]) => series));
    return Object.assign(levels, {
      template: this.seriesTemplates.template,
      push: (series: unknown) => (warnOfLack(this, "series.push"), series),
    });
  },
  get currentlyZoomed(): unknown {
    return seen(this.pipeline.view.root);
  },
  get homeDataItem(): unknown {
    return seen(this.pipeline.model.root);
  },
  get _homeDataItem(): unknown {
    return this.homeDataItem;
  },
  get currentLevel(): number {
    return this.pipeline.view.root.level + 1;
  },
  zoomToChartDataItem(item?: TreeItem): void {
    this.drillTo(item && unseen(item).up && item);
  },
  zoomOut(): void {
    this.drillUp();
  },
  zoomToSeriesDataItem(item: TreeItem): void {
    this.drillTo(item);
  },
});

override(
  Column,
  (Base) =>
    class extends Base {
      /** A tile is hidden by its children, so the pointer is on it while it is on one of them. */
      override emit(...[type, fields, passedOn]: Parameters<Sprite["emit"]>): void {
        super.emit(type, fields, passedOn);
        if (passedOn || (type !== "over" && type !== "out")) return;
        for (let above = this.item?.parent; above; above = above.parent) {
          const tile = above.sprite as Column;
          if ([tile, tile.column].some((each) => statesNamed(each, "hover").length))
            tile.isHover = type === "over";
        }
      }
    },
);

const TileLabel = new TreeMapSeries().labels.template.constructor as typeof Label;

declare(HierarchySeries, { dataFields: record("paint") });
extend(HierarchySeries, {
  get bulletsContainer(): Container {
    return unseenSprite(this, "bulletsContainer", Container);
  },
  get ticks(): { template: Line } {
    return attached(this, "ticks", () => ({
      template: unseenSprite(this, "ticks.template", Line),
    }));
  },
  get dataItems(): unknown {
    return itemList(this.nodes.entries.map((node) => node.dataItem));
  },
  get heatRules(): unknown {
    return (this.baseSprite as Chart).heatRules;
  },
  get colors(): unknown {
    return (this.baseSprite as Chart).colors;
  },
});

extend(NodeElement, {
  get heatRules(): unknown {
    return (this.baseSprite as Chart).heatRules;
  },
});

override(
  TileLabel,
  (Base) =>
    class extends Base {
      /** A tile has no label until the program gives it a text. */
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        return key === "disabled" ? (value ?? this.configuredValue("text") === undefined) : value;
      }
    },
);

override(
  NodeElement,
  (Base) =>
    class extends Base {
      /** The bullets of a level go once the view is inside it, unless their container shows while it is hidden. */
      override get nodeBullets(): Bullet[] {
        const bullets = super.nodeBullets;
        if (!bullets.length) return bullets;
        const level: Open<Entity> = this.ownerSeries;
        const containers = [level, level.basis as Open<Entity>].map(
          (each) => each?.bulletsContainer,
        );
        const hidden = containers.flatMap((each) => statesNamed(each, "hidden"))[0]?.settings;
        const isLeft = this.currentPlace?.node.depth === 0 && !hidden?.opacity && !hidden?.visible;
        return containers[0].isDrawable && !isLeft ? bullets : [];
      }
    },
);

addDefaults({
  TreeMap: { headers: false, maxLevels: 2 },
  Column: { tooltipText: "{parentName} {name}: {value}" },
});

// A hover state, even an empty one, takes the place of the ring around the tile under the pointer.
conventions.push((level) => {
  if (level instanceof TreeMapSeries) level.columns.template.states.create("hover");
});

/** A breadcrumb of the program's own. */
class Crumb extends DataItem {
  get id(): string {
    return this.name;
  }
}

declare(NavigationBar, { data: property(kinds.arrayOf(kinds.object)) });
extend(NavigationBar, {
  get activeLink(): Label {
    return unseenSprite(this, "activeLink", Label, /^$/);
  },
});
override(
  NavigationBar,
  (Base) =>
    class extends Base {
      override showCrumbs(...way: Parameters<NavigationBar["showCrumbs"]>): void {
        if (!this.data) super.showCrumbs(...way);
      }

      protected override members(): readonly Sprite[] {
        const rows: Row[] | undefined = this.data;
        if (!rows) return super.members();
        const names = rows.map(({ name }) => `${name}`);
        super.showCrumbs(
          names.map((name, i) => ({ name, go: i < rows.length - 1 ? () => {} : undefined })),
        );
        this.shownLinks.forEach((link, index) => {
          link.item = Object.assign(new Crumb(), {
            name: names[index],
            dataContext: rows[index],
            index,
          });
        });
        return super.members();
      }
    },
);
