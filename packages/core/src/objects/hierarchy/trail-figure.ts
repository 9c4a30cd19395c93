import { Label } from "../elements/label";
import { ancestorsOf, type TreeItem } from "../../model/tree/tree-item";
import { ContainerFigure } from "../sprites/container-figure";
import type { NavigationBar } from "./navigation-bar";
import { escapeMarkup } from "../../text/markup/markup";
import type { Sprite } from "../sprites/sprite";

/** One step of the way to the current view. */
interface Crumb {
  name: string;
  /** Jumps to this step. The last one has none. */
  go?: () => void;
}

/** A longer trail keeps its two ends. */
const MOST_CRUMBS = 8;

/** The way from the home view to the current one, as the labels of a navigation bar. */
export class TrailFigure extends ContainerFigure {
  declare readonly sprite: NavigationBar;

  private crumbs: readonly Crumb[] = [];
  private readonly entries: Label[] = [];
  private readonly marks: Label[] = [];

  /** Sets the entries while the chart is being drawn. */
  showWay(
    home: TreeItem,
    current: TreeItem,
    homeName: string,
    jump: (item: TreeItem) => void,
  ): void {
    const trail = ancestorsOf(current)
      .slice(0, home.up ? -1 : undefined)
      .reverse()
      .map((item): Crumb => ({
        name: item === home ? homeName : item.name,
        go: item === current ? undefined : () => jump(item),
      }));
    const skipped =
      trail.length > MOST_CRUMBS ? { ...trail.at(1 - MOST_CRUMBS)!, name: "…" } : undefined;
    const crumbs = skipped ? [trail[0]!, skipped, ...trail.slice(2 - MOST_CRUMBS)] : trail;
    this.showCrumbs(crumbs);
  }

  get links(): Label[] {
    return this.entries.slice(0, this.crumbs.length);
  }

  /** The links, with the marks between them. */
  get steps(): Label[] {
    return this.links.flatMap((link, i) => (i ? [this.marks[i]!, link] : [link]));
  }

  private showCrumbs(crumbs: readonly Crumb[]): void {
    const { sprite } = this;
    const same =
      crumbs.length === this.crumbs.length &&
      crumbs.every(({ name }, i) => name === this.crumbs[i]!.name);
    this.crumbs = crumbs;
    if (same) return;
    crumbs.forEach(({ name, go }, i) => {
      const link = go
        ? { cursor: "pointer", role: "link", fontWeight: undefined }
        : { cursor: undefined, role: undefined, fontWeight: 600 };
      (this.entries[i] ??= sprite.links.make(sprite)).preset({
        ...link,
        text: escapeMarkup(name),
        focusable: !!go,
      });
      this.marks[i] ??= sprite.separators.make(sprite);
    });
    this.forget();
  }

  override handleHit(path: readonly Sprite[]): void {
    this.crumbs[this.entries.findIndex((entry) => entry === path[0])]?.go?.();
  }
}
