/** Input that cannot become a chart. The message names the cause and the remedy. */
export class RamifyError extends Error {
  override readonly name = "RamifyError";

  constructor(
    /** A stable name for the kind of fault, such as `"unknown-field"`. */
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
