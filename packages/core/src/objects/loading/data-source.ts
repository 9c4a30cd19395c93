import type { Pipeline } from "../../pipeline/pipeline";
import type { FileContents } from "../../read/read-file";
import type { FieldMap } from "../../model/rows/fields";
import type { Row } from "../../model/rows/row";
import type { Container } from "../sprites/container";
import type { Diagnostic } from "../../model/rows/diagnostics";
import type { TimeOptions } from "../../model/time/over-time";
import { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import { part, property, record } from "../entity/property";
import { knows } from "../entity/registry";
import { RamifyError } from "../../base/faults/ramify-error";
import { quote } from "../../base/faults/wording";
import {
  LoadError,
  publicAddress,
  sendRequest,
  withParameters,
  type RequestOptions,
} from "./download";
import { CSVParser, DataParser, JSONParser } from "./parsers";
import type * as Replies from "./replies";

interface Failure {
  message: string;
  /** The HTTP status, or 0. */
  code: number;
  error: RamifyError;
}

/** A good load fires the first six in order, and any load ends in `ended`. */
export interface DataSourceEvents {
  started: object;
  loadstarted: object;
  loadended: object;
  parsestarted: object;
  /** A handler may edit or replace `target.data` before the chart gets it. */
  parseended: object;
  /** For an incremental load, `data` is only the new rows. */
  done: { data: DataSource["data"] };
  parseerror: Failure;
  error: Failure;
  ended: object;
  /** Something in the file was left out. A chart's source gives it to the chart instead. */
  warning: Diagnostic;
}

/** The chart or the series that a source loads for. */
export interface DataReceiver extends Container {
  data: readonly Row[] | Row;
  dataFields: FieldMap;
  readonly diagnostics: Diagnostic[];
  update(): void;
  /** @internal */
  readonly pipeline: Pipeline;
  /** @internal */
  readonly readOptions: TimeOptions;
  /** @internal */
  readonly configsApplied: number;
}

/** Makes each cache-defeating parameter differ, even within a millisecond. */
let requests = 0;

/** Loads JSON or CSV from a URL, for a chart or by itself. */
@knows(JSONParser, CSVParser)
export class DataSource extends Entity {
  static override readonly typeName: string = "DataSource";

  declare readonly "~events": DataSourceEvents;

  /** The address. A chart loads the first one unasked; after a change, call `load()`. */
  @property(kinds.text) declare url: string | undefined;
  /** A `JSONParser`, a `CSVParser` or an `ImportParser`. Default: one that tells JSON from CSV. */
  @part(() => new DataParser()) declare parser: DataParser;
  /** The file's encoding, if it is not UTF-8, UTF-16 or Windows-1252. */
  @property(kinds.text) declare encoding: string | undefined;
  /** Milliseconds from the end of one load to the next. Default 0: no reloads. */
  @property(kinds.between(0, 2 ** 31 - 1), 0) declare reloadFrequency: number;
  /** Whether loads after the first append their rows. Default `false`. */
  @property(kinds.flag, false) declare incremental: boolean;
  /** Pairs for the query of incremental loads. */
  @record("paint") declare incrementalParams: Record<string, unknown>;
  /** Whether appending rows removes as many of the oldest. Default `false`. */
  @property(kinds.flag, false) declare keepCount: boolean;
  /** Adds a parameter that differs on every request. Default `false`. */
  @property(kinds.flag, false) declare disableCache: boolean;
  /** Whether a reply in pages is loaded whole, or its first page is enough. Default `"all"`. */
  @property(kinds.oneOf("all", "first"), "all") declare pages: "all" | "first";
  /** Headers and credentials. */
  @record("paint") declare requestOptions: RequestOptions;

  /** Text to send by POST, such as a query. Default: requests use GET. */
  body?: string;
  /** The parsed result of the latest load. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the user knows what the file holds
  data: any;
  /** Facts about the latest file that are no warnings, such as which sheet of several was read. */
  notes: string[] = [];
  /** If the latest file was a workbook, the names of its sheets and the one that was read. */
  sheets: FileContents["sheets"];
  /** When the latest successful load was requested. */
  lastLoad?: Date;
  /** @internal Why the latest load failed. */
  failure?: RamifyError;
  /** @internal What the component was last given, and what is known about it. */
  delivered?: {
    data: unknown;
    diagnostics: Diagnostic[];
    read: ReturnType<typeof Replies.inputReader>;
  };

  private request?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private hasStarted = false;
  /** The `url` whose rows the component has, which incremental loads add to. */
  private loadedUrl?: unknown;

  /** The chart or series that the source belongs to, if any. */
  get component(): DataReceiver | undefined {
    return this.owner as DataReceiver | undefined;
  }

  /** @internal Whether the first data is on its way. */
  get isAwaited(): boolean {
    return !!this.request && !this.lastLoad && !this.failure;
  }

  /** Starts a request, in place of any that is under way, and returns at once. */
  load(): void {
    if (this.isDisposed()) return;
    this.cancel();
    this.hasStarted = true;
    const request = (this.request = new AbortController());
    const work = this.run(request.signal).finally(() => {
      // Ends a body that was refused before all of it was read.
      request.abort();
      if (this.request !== request) return;
      this.request = undefined;
      this.schedule();
      this.owner?.invalidate("paint");
    });
    this.component?.pipeline.waitFor(work);
  }

  override dispose(): void {
    this.cancel();
    super.dispose();
  }

  /** @internal */
  override invalidateKey(key: string): void {
    super.invalidateKey(key);
    if (key === "reloadFrequency" && this.hasStarted && !this.request) this.schedule();
    if (key === "url") this.loadSoon();
  }

  /** Waits for the end of the tick, so that the order of settings does not matter. */
  private loadSoon(): void {
    queueMicrotask(() => {
      if (!this.hasStarted && this.owner && !this.isTemplate && this.unadaptedValue("url"))
        this.load();
    });
  }

  private cancel(): void {
    this.request?.abort();
    this.request = undefined;
    clearTimeout(this.timer);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.reloadFrequency && !this.isDisposed())
      this.timer = setTimeout(() => this.load(), this.reloadFrequency);
  }

  private async run(signal: AbortSignal): Promise<void> {
    // A handler may dispose the source or start a newer load, and nothing is fired after that.
    const fire = (type: string, fields?: object): void => {
      signal.throwIfAborted();
      this.emit(type, fields);
      signal.throwIfAborted();
    };
    await Promise.resolve();
    let [url, parsing] = ["", false];
    try {
      fire("started");
      const [requested, ownUrl] = [new Date(), this.unadaptedValue("url")];
      const appends = this.incremental && this.loadedUrl === ownUrl;
      url = this.address(appends);
      fire("loadstarted");
      const { reply, context, replies } = await this.download(url, appends, signal);
      const { bytes, status, encoding } = reply;
      fire("loadended");

      const isBlank = bytes.length < 100 && !new TextDecoder().decode(bytes).trim();
      const isRepeat = this.loadedUrl === ownUrl;
      // A reload that brings nothing leaves the data as it is.
      if (isBlank && isRepeat && !appends) {
        Object.assign(this, { lastLoad: requested, failure: undefined });
        return this.emit("ended");
      }

      parsing = true;
      fire("parsestarted");
      if (isBlank && !isRepeat && status !== 204)
        throw new RamifyError("empty-file", "The answer is empty.");
      const contents: FileContents = isBlank
        ? { data: [], diagnostics: [] }
        : await this.parser.load(bytes, { ...context, encoding }, publicAddress(url));
      signal.throwIfAborted();
      const { data, notes = [], sheets } = contents;
      Object.assign(this, { data, notes, sheets });
      fire("parseended");
      Object.assign(this, { lastLoad: requested, loadedUrl: ownUrl, failure: undefined });
      const diagnostics = [...reply.diagnostics, ...contents.diagnostics];
      this.deliver({ ...contents, diagnostics }, appends, replies);
    } catch (cause) {
      if (!signal.aborted) this.fail(cause, url, parsing);
    }
    if (!signal.aborted) this.emit("ended");
  }

  /** The code that reads a reply is loaded while the request is on its way. */
  private async download(url: string, appends: boolean, signal: AbortSignal) {
    const { requestOptions, component } = this;
    const send = (address: string, body?: string): Promise<Response> =>
      sendRequest(this.scene?.host ?? globalThis, address, requestOptions, signal, body);
    const [response, replies] = await Promise.all([send(url, this.body), import("./replies")]);
    signal.throwIfAborted();
    const context = component && {
      ...replies.fileOptionsOf(component.readOptions),
      dateFormatter: component.nearest("dateFormatter"),
    };
    const reply = await replies.readReply(response, {
      url,
      requestOptions,
      limits: context?.limits ?? {},
      appends,
      get: send,
      encoding: this.encoding,
      firstOnly: this.pages === "first",
      dataFields: component?.dataFields ?? {},
      rowsAt: this.parser.options.rowsAt,
    });
    return { reply, context, replies };
  }

  private address(appends: boolean): string {
    const { url } = this;
    if (!url) throw new LoadError("Set dataSource.url first.");
    const pairs = appends
      ? (this.adaptValue("incrementalParams", this.mergedRecord("incrementalParams")) as object)
      : {};
    return withParameters(url, {
      ...pairs,
      ...(this.disableCache && { _: `${Date.now()}${requests++}` }),
    });
  }

  private deliver(
    contents: FileContents,
    appends: boolean,
    { appendRows, inputReader }: typeof Replies,
  ): void {
    const { diagnostics } = contents;
    const { component, data, delivered } = this;
    if (!component) {
      for (const fault of diagnostics) {
        if (this.listens("warning")) this.emit("warning", fault);
        else this.warn(fault.code, fault.message);
      }
      return this.emit("done", { data });
    }
    const [before, configs] = [component.unadaptedValue("data"), component.configsApplied];
    const rows = appends ? appendRows(before, data, component.dataFields, this.keepCount) : data;
    const read = inputReader(contents, this.parser.options.decimalSeparator);
    this.delivered = { data: rows, diagnostics, read };
    component.writeSetting("data", rows);
    this.emit("done", { data });
    // A payload that a handler took as config is not rows.
    if (component.configsApplied === configs || component.unadaptedValue("data") !== rows) return;
    this.delivered = delivered;
    component.writeSetting("data", before);
  }

  private fail(cause: unknown, url: string, parsing: boolean): void {
    const message = `${url ? `${quote(publicAddress(url))} could not be loaded. ` : ""}${(cause as Error).message}`;
    const error = (this.failure = new RamifyError(
      cause instanceof RamifyError ? cause.code : "load-failed",
      message,
    ));
    const fields = { message, code: cause instanceof LoadError ? cause.status : 0, error };
    const { component } = this;
    const isHeard = this.listens("error");
    if (parsing) this.emit("parseerror", fields);
    this.emit("error", fields);
    if (component && (!isHeard || component.listens("error")))
      component.pipeline.notices.report("error", { ...fields, code: error.code });
    else if (!isHeard) console.error(`Ramify: ${message}`);
  }

  /** @internal */
  override joinAsPart(owner: Entity): void {
    super.joinAsPart(owner);
    this.loadSoon();
  }
}
