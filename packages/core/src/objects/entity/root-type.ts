import { RamifyError } from "../../base/faults/ramify-error";
import { isObject, quote } from "../../base/faults/wording";
import { typeIn } from "./config";

/** The class, or the name of one, that a whole config is for. `given` wins over the config's own. */
export function rootTypeOf(config: unknown, given?: unknown): unknown {
  if (!isObject(config))
    throw new RamifyError(
      "bad-config",
      `The config is ${quote(config)}. Expected an object, as the first argument.`,
    );
  const type = given ?? typeIn(config);
  if (type != null) return type;
  throw new RamifyError(
    "no-type",
    'The config has no "type". Name a chart class there, or pass one as the third argument.',
  );
}

export function undrawable(type: unknown, where: string): RamifyError {
  return new RamifyError(
    "unknown-type",
    `${where} is ${quote(type)}, which cannot be drawn. Use a chart class.`,
  );
}
