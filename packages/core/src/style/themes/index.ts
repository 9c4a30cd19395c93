export { animated } from "./animated";
export { auto, dark } from "./dark";
export { editorial } from "./editorial";
export { highContrast } from "./high-contrast";
export { patterns } from "./patterns";
