// What Ramify's own zoomable charts build on. These names may change in any release.

export { project, unproject, UNZOOMED, type ZoomTransform } from "./transform";
export { Zoom, zoomResetButton, type ZoomableChart } from "./zoom";
