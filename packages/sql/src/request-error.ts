/** A path or a filter that cannot be used. Its message is safe to show to whoever sent it. */
export class SqlRequestError extends Error {
  override readonly name = "SqlRequestError";
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  let text: string;
  try {
    text = (typeof value === "number" ? undefined : JSON.stringify(value)) ?? String(value);
  } catch {
    // It is circular, holds a bigint, or is nested too deeply to write.
    text = `a value of type ${typeof value}`;
  }
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
