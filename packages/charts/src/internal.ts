// `@ramify/charts/internal`: what the command and the playground build on. It may change in any release.

export { aggregatesFrom } from "./shown/notes";
export { pageHTML, type PageOptions } from "./shown/page-html";
export { shownOnly, type Shown } from "./shown/shown-only";
export { journeysIn } from "./journeys-in";
