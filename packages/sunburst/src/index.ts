export { SunburstSeries as PieSeries, SunburstSeries } from "./series";
export { SunburstSlice } from "./slice";
export { Sunburst, type ISunburstDataFields } from "./sunburst";
