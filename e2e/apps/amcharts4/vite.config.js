export default { resolve: { alias: { "@amcharts/amcharts4": "@ramify/compat" } } };
