export { animated } from "./animated";
export { auto, dark } from "./dark";
export { highContrast } from "./high-contrast";
export { patterns } from "./patterns";
