export { drawSunburst, type SunburstOptions } from "./draw-sunburst";
export { SunburstSeries as PieSeries, SunburstSeries } from "./series";
export { SunburstSlice } from "./slice";
export { Sunburst } from "./sunburst";
