/**
 * A flame graph
 *
 * A made-up profile of a web server, given as folded stacks. A function's own samples stay empty
 * above it.
 *
 * @credit Made-up data.
 * @order 2
 */
import { create, Partition, themes } from "@ramify/charts";

const samples = {
  serve: 12,
  "serve;parseRequest": 18,
  "serve;parseRequest;readHeaders": 42,
  "serve;parseRequest;parseJSON": 65,
  "serve;route;authenticate": 10,
  "serve;route;authenticate;verifyToken": 22,
  "serve;route;authenticate;verifyToken;sha256": 58,
  "serve;route;listOrders": 25,
  "serve;route;listOrders;query": 30,
  "serve;route;listOrders;query;decodeRows": 95,
  "serve;route;listOrders;query;decodeRows;parseDate": 70,
  "serve;route;listOrders;query;socketRead": 60,
  "serve;route;listOrders;render": 40,
  "serve;route;listOrders;render;escape": 75,
  "serve;route;listOrders;render;formatPrice": 36,
  "serve;respond": 15,
  "serve;respond;gzip": 20,
  "serve;respond;gzip;deflate": 120,
  collectGarbage: 20,
  "collectGarbage;mark": 60,
  "collectGarbage;sweep": 35,
};

export default function (element: HTMLElement) {
  const chart = create(element, Partition);
  chart.data = Object.entries(samples).map(([path, value]) => ({
    path,
    value,
  }));
  chart.pathSeparator = ";";
  chart.parentValues = "remainder";
  chart.inverted = true;
  chart.sorting = "none";
  chart.seriesTemplates.template.rectangles.template.fill = [
    "#f2a65a",
    "#e8804c",
    "#f6c56f",
  ];
  chart.themes = [themes.editorial];
  return chart;
}
