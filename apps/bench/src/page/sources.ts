export * from "@ramify/charts";
