import type { Chart, DataItem, HierarchyChart, Row, TreeItem } from "@ramify/core";
import { addressOf, ask, fitsInAddress, isReply, type Terms } from "./client";
import { isBlank, isOther, type Named, type SqlFilter } from "./protocol";
import { show } from "./request-error";
import { anyOf, pathTo, RowOrigins } from "./row-origins";

type Picked = DataItem | string | null | undefined;

/** A chart's link to the URL of a handler. It ends when the chart is disposed. */
export interface SqlConnection {
  /** The filter that was last set. */
  readonly filter: SqlFilter;
  /**
   * Loads the chart again under another filter, or under none, and cancels the load before. It
   * resolves once the load has ended, well or not: a failure shows on the chart.
   */
  setFilter(filter?: SqlFilter): Promise<void>;
  /** The filter that picks the rows of any of these items or ids of the chart. With none, it picks all rows. */
  filterOf(items: Picked | Iterable<Picked>): SqlFilter;
}

/** Gives a chart its data from the URL of a `sqlHandler`: the top level now, and each drill when it comes. */
export function connectChart(
  chart: Chart,
  url: string | URL,
  options: { filter?: SqlFilter } = {},
): SqlConnection {
  const connection = new Connection(chart, `${url}`);
  void connection.setFilter(options.filter);
  return connection;
}

const magnitude = (row: Row): unknown => row.magnitude;
const isHierarchy = (chart: Chart): chart is HierarchyChart => "loadChildren" in chart;

/** The top level goes through the chart's data source, which shows that it loads and why it failed. */
class Connection implements SqlConnection {
  filter: SqlFilter = [];
  private readonly origins = new RowOrigins();
  /** The terms of the data source's own request. */
  private requested: Terms = {};
  private pending?: AbortController;

  constructor(
    private readonly chart: Chart,
    private readonly url: string,
  ) {
    chart.dataFields = {
      ...chart.dataFields,
      name: (row) => this.labelOf(row as Named),
      magnitude,
    };
    // Each row is a group of its own, even one that is named "Total" or equals a sum of others.
    chart.subtotals = "keep";
    chart.dataSource.events.on("started", () => this.prepareRequest());
    chart.dataSource.events.on("parseended", ({ target }) => {
      target.data = this.receive(target.data);
    });
    chart.events.on("datavalidated", () => {
      // Fields that are assigned later must not cost the rows their sizes.
      if (!("magnitude" in chart.dataFields)) chart.dataFields = { ...chart.dataFields, magnitude };
      // Only the database can net the rows anew.
      if (this.requested.negativeValues !== this.terms.negativeValues) chart.dataSource.load();
    });
    chart.events.on("beforedisposed", () => this.pending?.abort());
    if (!isHierarchy(chart)) return;
    // A parent's value is for while its children are not loaded, and never adds to theirs.
    chart.parentValues = "ignore";
    chart.loadChildren = (item, signal) => this.childrenOf(item, signal);
    // The rows come largest first already, and "Other" should stay last.
    if (chart.sorting === "descending") chart.sorting = "none";
  }

  async setFilter(given?: SqlFilter): Promise<void> {
    const { chart } = this;
    if (chart.isDisposed()) return;
    // A copy, so that later edits cannot part a drill's filter from that of its parent.
    this.filter = JSON.parse(JSON.stringify(given ?? []));
    this.pending?.abort();
    const { signal } = (this.pending = new AbortController());
    const { dataSource } = chart;
    this.prepareRequest();
    dataSource.load();
    await new Promise((resolve) => {
      signal.addEventListener("abort", dataSource.events.once("ended", resolve));
      signal.addEventListener("abort", resolve);
    });
  }

  filterOf(items: Picked | Iterable<Picked>): SqlFilter {
    const list = typeof items === "object" && items && Symbol.iterator in items ? items : [items];
    const filters = [...list].flatMap((item) => (item == null ? [] : this.filtersOf(item)));
    return filters.length ? anyOf(filters) : [];
  }

  private get terms(): Terms {
    return {
      filter: Object.keys(this.filter).length ? this.filter : undefined,
      negativeValues: this.chart.negativeValues === "omit" ? "omit" : undefined,
    };
  }

  private prepareRequest(): void {
    const { chart, url } = this;
    this.requested = this.terms;
    const question = { path: isHierarchy(chart) ? [] : undefined, ...this.requested };
    const fits = fitsInAddress(url, question);
    chart.dataSource.url = fits ? addressOf(url, question) : url;
    chart.dataSource.body = fits ? undefined : JSON.stringify(question);
  }

  private filtersOf(picked: DataItem | string): SqlFilter[] {
    const chart = this.chart as Chart & { find?(id: string): DataItem | undefined };
    const item = typeof picked === "string" ? chart.find?.(picked) : picked;
    const filter = this.origins.filterOf(item?.dataContext);
    if (filter) return [filter];
    // The node that `groupSmall` makes has no row of its own.
    const children = !item?.dataContext && (item as TreeItem | undefined)?.children;
    if (children && children.length) return children.flatMap((child) => this.filtersOf(child));
    throw new Error(`${show(item?.name ?? picked)} is no item that this connection has loaded.`);
  }

  private receive(data: unknown): unknown {
    if (!isReply(data)) return data;
    const { chart, origins, requested: terms } = this;
    if ("dataFields" in data) {
      // Journeys come whole, and those that end at a step are a part of it.
      if (isHierarchy(chart)) chart.parentValues = "remainder";
      chart.dataFields = { ...chart.dataFields, name: undefined, ...data.dataFields };
      return data.data;
    }
    if ("children" in data) {
      this.warnOfOmitted(data.children);
      return origins.treeRows(data.levels, data.children, { keys: [], terms });
    }
    // Each row of the table is in one link between each stage and the next.
    this.warnOfOmitted(data.links, data.levels.length - 1);
    return origins.flowData(data.levels, data);
  }

  private async childrenOf(item: TreeItem, signal: AbortSignal): Promise<Row[]> {
    const place = this.origins.placeOf(item.dataContext);
    if (!place) throw new Error("The row did not come from this connection.");
    const question = { path: pathTo(place), ...place.terms };
    const reply = await ask(this.url, question, this.chart.dataSource.requestOptions, signal);
    return "children" in reply ? this.origins.treeRows(reply.levels, reply.children, place) : [];
  }

  private labelOf(row: Named): string {
    return isOther(row) || isBlank(row) ? this.chart.language.translate(row.name) : row.name;
  }

  private warnOfOmitted(rows: readonly { omitted?: number }[], repeats = 1): void {
    const count = Math.ceil(rows.reduce((sum, { omitted = 0 }) => sum + omitted, 0) / repeats);
    if (!count) return;
    const { events } = this.chart;
    const omits = !!this.requested.negativeValues;
    // A row may be left out of one of its links and not of the next.
    const some = `${omits && repeats > 1 ? "at least " : ""}${count === 1 ? "1 row" : `${count} rows`}`;
    const message = omits
      ? `The database left out ${some} whose value is part of a negative net, or is not finite. Set negativeValues to "absolute" to show negative values.`
      : `The database left out ${some} whose value is not finite. Store a finite number, or NULL.`;
    const code = omits ? "negative-value" : "not-a-number";
    if (events.has("warning")) events.dispatch("warning", { code, message, count, rows: [] });
    else console.warn(`Ramify: ${message}`);
  }
}
