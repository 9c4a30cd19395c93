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
} from "@ramify/core";
import { seen, unseen } from "../items/views";
import {
  around,
  aroundGetter,
  attached,
  declare,
  extend,
  type Open,
  type Untyped,
} from "../extend";
import { itemList } from "../items/item-list";
import { tiles } from "./tree-items";
import { alias, Entity, kinds, property, record, statesNamed } from "@ramify/core/internal";
import { conventions } from "../new-objects";
import { unseenSprite, warnOfLack } from "../no-effect";
import { componentOf } from "../items/fields";
import { addDefaults } from "../namespace/themes";

aroundGetter(Sprite, "dataItem", ({ datum }, item) =>
  datum instanceof TreeItem && componentOf(datum) instanceof HierarchyChart
    ? tiles.of(datum)
    : item,
);
aroundGetter(HierarchyChart, "dataItems", (_, items) => itemList(seen(items)));
for (const name of ["drillTo", "find"])
  around(HierarchyChart, name, (_, inner, item) => inner(unseen(item)));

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
// A single top-level row is a tile or a slice like any other.
around(HierarchyChart, "gatherOptions", (_, inner) => ({ ...inner(), drawsLoneRoot: true }));

// A tile is hidden by its children, so the pointer is on it while it is on one of them.
around(Column, "emit", (self, inner, type: string, _fields, passedOn) => {
  inner();
  if (passedOn || (type !== "over" && type !== "out")) return;
  for (let above = self.item?.parent; above; above = above.parent) {
    const tile = above.sprite as Column;
    if ([tile, tile.column].some((each) => statesNamed(each, "hover").length))
      tile.isHover = type === "over";
  }
});

const TileLabel = new TreeMapSeries().labels.template.constructor;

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

// A tile has no label until the program gives it a text.
around(TileLabel, "specifiedValue", (self, inner, key: string) =>
  key === "disabled" ? (inner() ?? self.configuredValue("text") === undefined) : inner(),
);

// The bullets of a level go once the view is inside it, unless their container shows while it is hidden.
aroundGetter(NodeElement, "nodeBullets", (self, bullets) => {
  const container: Container = (self.ownerSeries as Open<HierarchySeries>).bulletsContainer;
  const template = (self.ownerSeries.basis as Open<Entity> | undefined)?.bulletsContainer;
  const hidden = [container, template].flatMap((each) => statesNamed(each, "hidden"))[0]?.settings;
  const isLeft = self.currentPlace?.node.depth === 0 && !hidden?.opacity && !hidden?.visible;
  return container.isDrawable && !isLeft ? bullets : [];
});

addDefaults({
  TreeMap: { headers: false, maxLevels: 2 },
  Column: { tooltipText: "{parentName} {name}: {value}" },
});

// A hover state, even an empty one, takes the place of the ring around the tile under the pointer.
conventions.push((level) => {
  if (level instanceof TreeMapSeries) level.columns.template.states.create("hover");
});

// Only the top level takes colours from the list, even where it is one item, and a parent never takes its children's.
around(HierarchyChart, "itemsRead", (_, _inner, items: TreeItem[]) => {
  for (const item of items) {
    item.colorBeneath = undefined;
    if (item.level > 0) item.colorIndex = undefined;
  }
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
around(NavigationBar, "showWay", (self, inner) => self.data ?? inner());
around(NavigationBar, "members", (self: Untyped, inner) => {
  const rows: Row[] | undefined = self.data;
  if (!rows) return inner();
  self.showCrumbs(
    rows.map((row, i) => ({ name: `${row.name}`, go: i < rows.length - 1 ? () => {} : undefined })),
  );
  rows.forEach(
    (row, index) =>
      ((self as Untyped).crumbLabels[index].item = Object.assign(new Crumb(), {
        name: `${row.name}`,
        dataContext: row,
        index,
      })),
  );
  return inner();
});
