import { createFromConfig } from "@ramify/charts";
import { configOf, type Way } from "../way.ts";

export const draw: Way = (element, job) => createFromConfig(configOf(job), element).whenReady();
