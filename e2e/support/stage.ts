import { expect, type Locator, type Page } from "@playwright/test";

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** An id, or the names from the top of the tree. */
export type NodePath = string | string[];

/** A test page with one chart, which code in the page knows as `chart`. */
export class Stage {
  /** The chart's drawing. */
  readonly svg: Locator;

  constructor(private readonly page: Page) {
    this.svg = page.locator("#chart svg, #stage svg").first();
  }

  /** Opens a page with Inter loaded, an empty 800 × 500 `#chart`, and these packages' scripts. */
  async open(packages = ["charts"]): Promise<void> {
    await this.page.goto("/blank.html");
    for (const name of packages) {
      const file = name === "charts" ? "ramify" : name;
      await this.page.addScriptTag({ url: `/packages/${name}/dist/${file}.umd.js` });
    }
    await this.page.evaluate(async () => {
      await Promise.all(
        [400, 500, 600, 700].map((bold) => document.fonts.load(`${bold} 1em Inter`)),
      );
    });
  }

  /** Draws a JSON config in `#chart`, opening the page if need be, and waits for the picture. */
  async draw(config: object, size?: { width: number; height: number }): Promise<void> {
    if (this.page.url() === "about:blank") await this.open();
    if (size) await this.#setSize(size);
    // As text, a large table crosses into the page many times faster, and "__proto__" survives.
    await this.page.evaluate((json) => {
      Object.assign(globalThis, { chart: Ramify.createFromConfig(JSON.parse(json), "chart") });
    }, JSON.stringify(config));
    await this.ready();
  }

  /** Opens a gallery example, such as "treemap/drill-down", alone in the window. */
  async openExample(id: string): Promise<void> {
    await this.page.goto(`/gallery/full.html#${id}`);
    const frame = this.page.locator("#stage");
    await expect(frame).toHaveAttribute("data-state", /ready|failed/, { timeout: 45_000 });
    expect(await frame.getAttribute("data-state"), `The state of ${id}`).toBe("ready");
    await this.ready();
  }

  /** Waits until fonts and resize observers have had their say and every chart is at rest. */
  async ready(): Promise<void> {
    await this.page.evaluate(async () => {
      const atRest = () => Promise.all((globalThis.charts ?? [chart]).map((c) => c.whenReady()));
      // Observers run after a frame's callbacks, so they are done when the second frame begins.
      const twoFrames = () =>
        new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      do {
        await document.fonts.ready;
        await twoFrames();
        await atRest();
      } while (document.fonts.status === "loading");
    });
  }

  /** Gives `#chart` a new size and waits for the picture. */
  async resize(size: { width: number; height: number }): Promise<void> {
    await this.#setSize(size);
    await this.ready();
  }

  /** The box of a node's sprite, in pixels from the corner of the drawing. */
  bounds(path: NodePath): Promise<Box> {
    return this.page.evaluate((path) => {
      const sprite = chart.find(path)?.sprite;
      if (!sprite) throw new Error(`The chart shows no node ${JSON.stringify(path)}.`);
      const { x, y, width, height } = sprite.bounds;
      return { x, y, width, height };
    }, path);
  }

  /** The middle of a node's box, in the coordinates that `page.mouse` takes. */
  async centre(path: NodePath): Promise<Point> {
    const { x, y, width, height } = await this.bounds(path);
    const origin = await this.svg.evaluate((svg): Point => svg.getBoundingClientRect().toJSON());
    return { x: origin.x + x + width / 2, y: origin.y + y + height / 2 };
  }

  hover(path: NodePath): Promise<void> {
    return this.#point(path, ({ x, y }) => this.page.mouse.move(x, y));
  }

  click(path: NodePath): Promise<void> {
    return this.#point(path, ({ x, y }) => this.page.mouse.click(x, y));
  }

  /** Needs `test.use({ hasTouch: true })`. */
  tap(path: NodePath): Promise<void> {
    return this.#point(path, ({ x, y }) => this.page.touchscreen.tap(x, y));
  }

  /** The content of every visible `<text>`, the tooltip's included. */
  texts(): Promise<string[]> {
    return this.svg.locator("text").filter({ visible: true }).allTextContents();
  }

  async #point(path: NodePath, act: (point: Point) => Promise<void>): Promise<void> {
    await act(await this.centre(path));
    await this.ready();
  }

  #setSize({ width, height }: { width: number; height: number }): Promise<void> {
    return this.page.locator("#chart").evaluate(
      (element, css) => {
        Object.assign(element.style, css);
      },
      { width: `${width}px`, height: `${height}px` },
    );
  }
}
