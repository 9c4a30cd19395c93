export { SunburstSeries as PieSeries, SunburstSeries } from "./series";
export { SunburstSlice } from "./slice";
export { Sunburst } from "./sunburst";
