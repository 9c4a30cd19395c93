export { download, type ExportFormat } from "./download";
export { ExportMenu } from "./export-menu";
export { renderToSVG, type RenderOptions } from "./render-to-svg";
export { toCSV, toJSON } from "./tables";
export { toPDF, type PDFOptions } from "./to-pdf";
export { toPNG, type PNGOptions } from "./to-png";
