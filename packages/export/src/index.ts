export { download, type ExportFormat } from "./download";
export { ExportMenu } from "./export-menu";
export { renderToSVG, type RenderOptions } from "./render-to-svg";
export { toCSV, toJSON } from "./tables";
export { toPNG, type PNGOptions } from "./to-png";
