import { isRecord } from "@ramify/core/internal";
import type { Row } from "@ramify/charts";
import * as v from "valibot";
import type { Config } from "./work";

export const text = v.optional(v.string());
export const record = v.custom<Row>(isRecord, "Expected an object");
export const config = v.custom<Config>(
  (value) => isRecord(value) && typeof value.type === "string",
  'Expected an object with a "type"',
);
const flag = v.optional(v.boolean());
const number = v.optional(v.number());

/** `Settings`, as links and saved files hold them. A change here needs a new version of both. */
export const settings = v.object({
  config,
  color: text,
  reading: v.optional(v.object({ sheet: text, encoding: text, rowsAt: text })),
  events: v.optional(
    v.object({
      case: text,
      time: text,
      step: text,
      gap: text,
      maxSteps: number,
      collapseRepeats: flag,
      dateFormat: text,
    }),
  ),
  size: v.optional(v.object({ width: number, height: number })),
  view: v.optional(record),
  asWritten: flag,
});

/** Reads stored JSON. `what` names it in an error, as "This link" does. */
export function parseStored<Schema extends v.GenericSchema>(
  what: string,
  json: () => unknown,
  latest: number,
  schema: Schema,
): v.InferOutput<Schema> {
  let stored: unknown;
  try {
    stored = json();
  } catch (cause) {
    throw new Error(`${what} is damaged, or was cut short.`, { cause });
  }
  if (isRecord(stored) && stored.version > latest)
    throw new Error(`${what} was made by a later version of the playground. Open it there.`);
  const result = v.safeParse(schema, stored);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Error(`${what} is damaged at "${v.getDotPath(issue) ?? ""}". ${issue.message}.`);
}
