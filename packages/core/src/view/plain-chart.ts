import { optionalCode } from "#optional-code";
import { centerOf, NO_BOX, type Box, type Point, type Size } from "../base/geometry/box";
import { rectangleOutline } from "../base/geometry/outlines";
import { placeBlock, type Block } from "../draw/frame/block";
import type { CaptionKey, Captions } from "../draw/frame/captions";
import { Interaction } from "../input/interaction";
import { judgeClick, type ItemEventFields } from "../input/item-clicks";
import { PlotAccess } from "../input/plot-access";
import type { DataItem } from "../model/rows/data-item";
import type { Diagnostic } from "../model/rows/diagnostics";
import type { TimeOptions } from "../model/time/over-time";
import type { Host } from "../output/host/host";
import { group, type Mark } from "../output/marks/mark";
import { periodKind } from "../model/time/period";
import type { Kinds } from "../pipeline/chart-type";
import type { SettingTable, Words } from "../pipeline/options";
import { Pipeline } from "../pipeline/pipeline";
import { Screen } from "../pipeline/screen";
import type { Input, Optional, Source } from "../pipeline/source";
import type { Values } from "../style/presets";
import { canvasOf, perItem, runsOfText, type Canvas, type LookOptions } from "./canvas";
import { CodeLoad } from "./code-load";
import type { Drawing, Stage } from "./drawing";
import {
  captionBlocks,
  drawControl,
  drawStatus,
  drawTooltip,
  negativeKey,
  showTip,
} from "./furniture";
import { DRAW_OPTIONS, mergeOptions, resolveOptions, type DrawOptions } from "./options";
import { PlainActor } from "./plain-actor";

type Options<K extends Kinds> = K["options"] &
  LookOptions &
  Captions &
  Pick<
    DrawOptions<never, DataItem, never>,
    "data" | "onClick" | "onHover" | "onSelect" | "onWarning"
  >;

/** A pipeline on a screen of its own, with options in place of an object model. */
export class PlainChart<K extends Kinds> implements Source<K["options"], K["styles"]>, Stage<K> {
  readonly screen: Screen;
  readonly pipeline: Pipeline<K>;
  readonly interaction: Interaction<PlainActor>;
  readonly plot: PlainActor;
  readonly load: CodeLoad;
  options!: Options<K>;

  private readonly root = new PlainActor(undefined);
  private readonly access: PlotAccess;
  private readonly table: SettingTable;
  private readonly numbers = new Map<string, number>();
  /** By the key of their item. */
  private readonly actors = new Map<number, PlainActor>();
  private readonly controls = new Map<string, { actor: PlainActor; act(): void }>();
  private given: Values = {};
  /** What follows from the options and the page, until either changes. */
  private made: { canvas?: Canvas; styles?: K["styles"]; tips?(item: DataItem): unknown } = {};
  private plotBox: Box = NO_BOX;
  private lastStatus?: string;

  constructor(
    private readonly drawing: Drawing<K>,
    host: Host,
    options: object,
  ) {
    this.table = { ...DRAW_OPTIONS, ...drawing.options };
    const screen = (this.screen = new Screen(host));
    const pipeline = (this.pipeline = new Pipeline(drawing.type, this));
    this.load = new CodeLoad(pipeline);
    const plot = (this.plot = new PlainActor(this.root, {
      bounds: () => this.plotBox,
      toLocal: (point) => this.toLocal(point),
      hear: (type) => this.access.hear(type, plot.isFocused),
      answerKey: (input) => this.access.answerKey(input),
    }));
    const interaction = (this.interaction = new Interaction(this.root, () => {
      const item = interaction.pointed?.path[0]?.item;
      // The option `tooltip` is asked once for each visit to an item.
      if (item !== pipeline.highlighted) this.made.tips = undefined;
      pipeline.highlight(item);
      screen.requestDraw();
    }));
    interaction.judges.add((click) =>
      click.path.includes(plot) ? judgeClick(click, pipeline, plot) : undefined,
    );
    this.access = new PlotAccess({
      pipeline,
      plot,
      interaction: () => interaction,
      actorOf: (item) => this.actorOf(item),
      outlineOf: (item) => pipeline.lastPicture?.shapeOf(item)?.outline,
    });
    this.update(options);
    drawing.start?.(this);
    screen.show({
      draw: (size) => this.draw(size),
      overlay: () => this.drawTooltip(),
      name: () => this.options.title || this.words.translate("Chart"),
      isLoading: () => pipeline.isLoading,
      restyle: () => this.changed(),
      cameToRest: () => {},
      pointer: (input) => interaction.pointer(input),
      key: (input) => interaction.key(input),
      warn: (code, message) => pipeline.notices.warn(code, message),
      dispose: () => this.dispose(),
    });
  }

  update(changes: object): void {
    const { table, pipeline } = this;
    const { given, stage } = mergeOptions(this.given, changes, table, (code, message) =>
      pipeline.notices.warn(code, message),
    );
    this.given = given;
    this.options = resolveOptions(given, this.drawing.themed, table) as unknown as Options<K>;
    if ("period" in changes) pipeline.period = periodKind.parse(given.period);
    pipeline.change(stage);
  }

  dispose(): void {
    this.pipeline.dispose();
    this.screen.dispose();
  }

  get canvas(): Canvas {
    const { screen, options, numbers, pipeline } = this;
    return (this.made.canvas ??= canvasOf({
      ...{ screen, options, numbers },
      unit: () => pipeline.ledger.unit,
      warn: (...fault) => pipeline.notices.warn(...fault),
    }));
  }

  get size(): Size {
    return this.plotBox.width ? this.plotBox : this.screen.environment;
  }

  get styles(): K["styles"] {
    return (this.made.styles ??= this.drawing.styles(this));
  }

  /** They follow the options, and so outlast the canvas. */
  readonly words: Words = {
    translate: (...prompt) => this.canvas.words.translate(...prompt),
    number: (...number) => this.canvas.words.number(...number),
  };

  get optional(): Optional | undefined {
    return optionalCode.loaded;
  }

  loadOptional(): void {
    this.load.start();
  }

  input(options: TimeOptions): Input {
    // Each reading has its own try at the load.
    this.load.failure = undefined;
    return { data: this.options.data, options };
  }

  modelRead(): void {
    const { pipeline, actors } = this;
    this.made = {};
    for (const [key, actor] of actors) {
      const item = pipeline.type.match(actor.item!, pipeline.model);
      if (item) actor.item = item;
      else actors.delete(key);
    }
  }

  changed(): void {
    this.made = {};
    this.redraw();
  }

  redraw(): void {
    this.screen.requestDraw();
  }

  emit(type: string, fields?: object): boolean {
    const { onClick, onHover, onSelect, onWarning } = this.options;
    if (type === "itemhit") {
      const { dataItem, ...click } = fields as ItemEventFields;
      onClick?.(dataItem, click);
    }
    if (type === "highlighted") onHover?.((fields as { dataItem?: DataItem }).dataItem);
    if (type === "selectionchanged") {
      const { selection, dataItems } = fields as { selection: string[]; dataItems: DataItem[] };
      onSelect?.(selection, dataItems);
    }
    if (type === "warning") onWarning?.(fields as Diagnostic);
    return type === "warning" && !!onWarning;
  }

  toLocal({ x, y }: Point): Point {
    return { x: x - this.plotBox.x, y: y - this.plotBox.y };
  }

  actorOf(item: DataItem): PlainActor {
    const { pipeline, actors } = this;
    const key = pipeline.keys.of(item);
    if (actors.has(key)) return actors.get(key)!;
    const drag = (): ((shift: Point) => void) | undefined =>
      this.drawing.dragOf?.(actor.item!, this);
    const actor: PlainActor = new PlainActor(this.plot, {
      bounds: () => {
        const box = pipeline.lastPicture?.shapeOf(actor.item!)?.bounds;
        return box && { ...box, x: box.x + this.plotBox.x, y: box.y + this.plotBox.y };
      },
      hear: (type) => {
        if (type === "dragstop") this.drawing.dropped?.(actor.item!, this);
        else if (/^(over|out|focus|blur)$/.test(type)) pipeline.refresh(actor.item!);
      },
      answerHit: () =>
        this.drawing.click
          ? this.drawing.click(actor.item!, this)
          : pipeline.type.click?.(actor.item!, pipeline),
      followDrag: this.drawing.dragOf?.(item, this) && ((shift) => drag()?.(shift)),
    });
    actors.set(key, Object.assign(actor, { item, cursor: "pointer", tooltipText: item.name }));
    return actor;
  }

  controlNamed(name: string, act: () => void): PlainActor {
    const { controls } = this;
    const actor =
      controls.get(name)?.actor ??
      new PlainActor(this.root, { answerHit: () => controls.get(name)!.act() });
    controls.set(name, { actor, act });
    return actor;
  }

  private draw({ width, height }: Size): Mark {
    const { pipeline, drawing } = this;
    pipeline.beforeDrawing();
    const { canvas } = this;
    const captions = (...keys: CaptionKey[]): Block[] =>
      captionBlocks(canvas, this.options, keys, width);
    const above = [...captions("title", "subtitle"), ...(drawing.bars?.(this, width) ?? [])];
    const keys = [
      pipeline.itemView.changes?.legend(width),
      pipeline.needsNegativeKey && negativeKey(canvas, width),
    ];
    const below = [...keys.filter((key) => !!key), ...captions("source")];
    const top = heightOf(above);
    const size = { width, height: Math.max(0, height - top - heightOf(below)) };
    this.plotBox = { x: 0, y: top, ...size };
    const ground = {
      d: rectangleOutline({ x: 0, y: 0, width, height }),
      fill: `${canvas.surface}`,
    };
    let y = 0;
    const rows = [...above, { ...size, mark: this.drawPlot(size) }, ...below].map((block, i) => {
      const mark = placeBlock(block, { x: 0, y });
      y += block.height;
      return { ...mark, key: i - above.length };
    });
    return group([canvas.isDark && { tag: "path", attrs: ground, key: "ground" }, ...rows]);
  }

  private drawPlot(size: Size): Mark {
    const { pipeline, canvas } = this;
    const picture = this.access.around(pipeline.marks(size));
    const control = this.drawing.control?.(this);
    const { status } = pipeline;
    if (status && status !== this.lastStatus) this.screen.host.announce(status);
    this.lastStatus = status;
    return group([
      picture,
      control && drawControl(canvas, control, size, this.controlNamed("corner", control.act)),
      !!status && drawStatus(canvas, status, size),
    ]);
  }

  private drawTooltip(): Mark | undefined {
    const { canvas, pipeline, made } = this;
    const { tooltip } = this.options;
    const { path, point } = this.interaction.pointed ?? {};
    const item = pipeline.highlighted;
    const isShown = item && path && pipeline.lastPicture?.shapeOf(item);
    const own =
      isShown && typeof tooltip === "function" ? (made.tips ??= perItem(tooltip))(item) : undefined;
    const at = point ?? centerOf(path?.[0]?.bounds ?? NO_BOX);
    if (own && typeof own === "object") return void showTip(canvas, own as Node, at);
    this.screen.host.showTip(undefined);
    if (!isShown || tooltip === false) return undefined;
    const template = typeof tooltip === "string" ? tooltip : this.drawing.tooltipOf(item, this);
    const runs = own == null ? canvas.words.fill(template, item, "full") : runsOfText(own);
    return runs.some(({ text }) => text) ? drawTooltip(canvas, runs, at) : undefined;
  }
}

function heightOf(blocks: readonly Block[]): number {
  return blocks.reduce((sum, { height }) => sum + height, 0);
}
