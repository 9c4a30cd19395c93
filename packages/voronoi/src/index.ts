export { VoronoiSeries } from "./series";
export { VoronoiTreemap } from "./voronoi-treemap";
