export { Annotation } from "./annotation/annotation";
export { DataTable } from "./table/data-table";
