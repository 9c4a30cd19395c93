import type { Chart, Row } from "@ramify/core";
import type { WithRows } from "@ramify/core/internal";

/** Whether rows are a table with known columns. In nested ones, the rows inside may have others. */
type IsTable<R> = [R] extends [never]
  ? false
  : string extends keyof R
    ? false
    : [keyof R] extends [never]
      ? false
      : [Extract<R[keyof R], readonly object[]>] extends [never]
        ? true
        : false;

/**
 * The chart that a class gives for the rows of `data`. The class stays as it is where nothing can be
 * checked: the rows are no known table, or the config names its columns by a mere `string`.
 */
export type Typed<Type extends Chart, Data, Named> = string extends Named
  ? Type
  : 0 extends 1 & Data
    ? Type
    : [NonNullable<Data>] extends [readonly (infer R extends Row)[]]
      ? IsTable<R> extends true
        ? WithRows<Type, R>
        : Type
      : Type;

type Role =
  "name" | "value" | "id" | "parent" | "path" | "color" | "children" | "fromName" | "toName";

/** Shows the compiler the names that a config gives as columns. */
export interface NamedColumns<Named> {
  dataFields?:
    ({ [Key in Role]?: Named | object | false } & { levels?: readonly (Named | object)[] }) | null;
}
