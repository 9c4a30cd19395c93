export { drawVoronoi, type VoronoiOptions } from "./draw-voronoi";
export { VoronoiSeries } from "./series";
export { VoronoiTreemap } from "./voronoi-treemap";
