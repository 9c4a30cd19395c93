import * as Ramify from "@ramify/charts";
import type { Way } from "../way.ts";

export const draw: Way = (element, { draw, data, dataFields }) => {
  const settles = draw === "drawForce" && { settleFirst: true };
  return Ramify[draw as "drawPack"](element, { data, dataFields, ...settles }).whenReady();
};
