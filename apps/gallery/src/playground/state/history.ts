const MOST_STEPS = 100;

/** A state, with those before it and those that were undone. */
export class History<State> {
  private readonly past: State[] = [];
  private future: State[] = [];
  private lastField?: string;

  constructor(public current: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Takes a step. Steps in a row that are typed into one `field` are undone together. */
  push(state: State, field?: string): void {
    if (!field || field !== this.lastField) this.past.push(this.current);
    if (this.past.length > MOST_STEPS) this.past.shift();
    [this.current, this.future, this.lastField] = [state, [], field];
  }

  /** Has the next step stand alone, though it is typed into the same field. */
  endTyping(): void {
    this.lastField = undefined;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: State[], to: State[]): void {
    if (!from.length) return;
    to.push(this.current);
    this.current = from.pop()!;
    this.endTyping();
  }
}
