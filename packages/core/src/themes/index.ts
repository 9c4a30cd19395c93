export { animated } from "./animated";
