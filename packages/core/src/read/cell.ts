/** A cell of a record. A blank one is `""`. Only a workbook's may be a number. */
export type Cell = string | number;
