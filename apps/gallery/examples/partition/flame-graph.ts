/**
 * A flame graph
 *
 * A made-up profile of a web server, given as folded stacks. Colours go by package. Click a frame to zoom
 * to it, and point at one for its self and total time.
 *
 * @credit Made-up data.
 * @order 2
 */
import { drawFlameGraph } from "@ramify/charts";

const ORDERS = "http.serve;app.route;app.listOrders";
const QUERY = `${ORDERS};orm.findAll;orm.execute;postgres.query`;
const RENDER = `${ORDERS};template.render;template.renderBlock;template.loop`;
const samples = {
  "http.serve": 12,
  "http.serve;http.parseRequest;http.readHeaders": 42,
  "http.serve;http.parseRequest;json.parse;json.parseObject;json.parseString": 65,
  "http.serve;app.route;app.authenticate": 10,
  "http.serve;app.route;app.authenticate;jwt.verify;crypto.hmac;crypto.sha256": 78,
  [ORDERS]: 25,
  [QUERY]: 30,
  [`${QUERY};postgres.decodeRows`]: 55,
  [`${QUERY};postgres.decodeRows;postgres.decodeField;time.parse`]: 70,
  [`${QUERY};postgres.decodeRows;postgres.decodeField;json.parse`]: 45,
  [`${QUERY};net.read;net.poll`]: 60,
  [`${ORDERS};orm.findAll;orm.hydrate`]: 48,
  [RENDER]: 40,
  [`${RENDER};template.escape`]: 75,
  [`${RENDER};app.formatPrice;intl.format;intl.groupDigits`]: 56,
  "http.serve;http.respond;zlib.gzip": 20,
  "http.serve;http.respond;zlib.gzip;zlib.deflate;zlib.longestMatch": 110,
  "gc.collect;gc.mark": 60,
  "gc.collect;gc.sweep": 35,
};

export default function (element: HTMLElement) {
  return drawFlameGraph(element, {
    data: Object.entries(samples).map(([path, value]) => ({
      path,
      value,
    })),
    pathSeparator: ";",
    parentValues: "remainder",
    rowHeight: 40,
    dark: "auto",
  });
}
