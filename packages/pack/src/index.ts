export { Pack } from "./pack";
export { PackSeries } from "./series";
