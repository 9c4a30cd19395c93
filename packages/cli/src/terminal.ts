interface Output {
  write(chunk: string | Uint8Array): unknown;
  isTTY?: boolean;
}

/** The standard streams. */
export interface Streams {
  stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean };
  stdout: Output;
  stderr: Output;
}

const ERASE_LINE = "\r\x1b[K";

/** Standard error, with a line of progress that each message replaces. */
export class Terminal {
  private showsProgress = false;

  constructor(private readonly stderr: Output) {}

  /** Names the step that is under way, if someone is watching. */
  progress(step: string): void {
    if (!this.stderr.isTTY) return;
    this.stderr.write(`${ERASE_LINE}${step}…`);
    this.showsProgress = true;
  }

  say(message: string): void {
    this.clear();
    // A cell must not get to send escape codes to the terminal.
    this.stderr.write(`${message.replace(/\p{Cc}/gu, " ")}\n`);
  }

  clear(): void {
    if (this.showsProgress) this.stderr.write(ERASE_LINE);
    this.showsProgress = false;
  }
}
