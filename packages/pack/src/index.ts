export { drawPack, type PackOptions } from "./draw-pack";
export { Pack } from "./pack";
export { PackSeries } from "./series";
