// What core's entries export of the code that a chart may load by `import()`. See `readers.ts` for why it is
// declared here.

import * as search from "./model/rows/find-rows";
import * as numbers from "./model/rows/number-column";
import * as dates from "./text/format/date-parser";

/**
 * Reads numbers as people write them: `1,234.5`, `1.234,5`, `1 234,5`, `$1,234`, `12 %`, `(30)`, `1.2M`, `12 kg`.
 * The decimal mark and the unit are chosen once, from all the cells, so that a column is never read two ways.
 */
export const numberColumn = numbers.numberColumn;

export const findRows = search.findRows;
export const parseISO = dates.parseISO;
export const rowsAt = search.rowsAt;
export const unitGuard = numbers.unitGuard;
