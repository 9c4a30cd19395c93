/**
 * A market map
 *
 * Large tickers in large tiles, a diverging colour, and each sector's change, weighted by the worth
 * of its firms, in its header. The whole figure is one JSON config.
 *
 * @credit Made-up figures, for this example.
 * @order 2
 */
import { createFromConfig } from "@ramify/charts";

const data = [
  { sector: "Technology", ticker: "NOVA", value: 2900, change: 1.8 },
  { sector: "Technology", ticker: "QBIT", value: 2400, change: -0.6 },
  { sector: "Technology", ticker: "LUMN", value: 1500, change: 2.9 },
  { sector: "Technology", ticker: "HELX", value: 640, change: 0.9 },
  { sector: "Technology", ticker: "ORBT", value: 420, change: -2.2 },
  { sector: "Technology", ticker: "ZINC", value: 230, change: 0.2 },
  { sector: "Finance", ticker: "ARGO", value: 980, change: -1.1 },
  { sector: "Finance", ticker: "MINT", value: 720, change: -0.4 },
  { sector: "Finance", ticker: "VALT", value: 430, change: 0.7 },
  { sector: "Finance", ticker: "KEEL", value: 260, change: -2.6 },
  { sector: "Health", ticker: "SALV", value: 860, change: 0.5 },
  { sector: "Health", ticker: "GENO", value: 560, change: 2.4 },
  { sector: "Health", ticker: "PULS", value: 310, change: -0.9 },
  { sector: "Retail", ticker: "BAZR", value: 1400, change: 1.2 },
  { sector: "Retail", ticker: "CRTE", value: 390, change: -1.7 },
  { sector: "Retail", ticker: "WOOL", value: 170, change: 0.1 },
  { sector: "Energy", ticker: "DERK", value: 610, change: -2.9 },
  { sector: "Energy", ticker: "GUST", value: 280, change: 1.5 },
  { sector: "Energy", ticker: "EMBR", value: 190, change: -1.3 },
];

export default function (element: HTMLElement) {
  return createFromConfig(
    {
      type: "TreeMap",
      title: "Technology carries the market",
      subtitle: "Firms by market value, and their change on the day",
      source: "Source: invented figures",
      data,
      dataFields: { levels: ["sector", "ticker"] },
      aggregates: { change: "weightedMean" },
      exactAreas: true,
      heatRules: [
        {
          dataField: "change",
          min: "#b0362e",
          mid: "#e4e2dc",
          max: "#17705a",
          midValue: 0,
        },
      ],
      legend: {
        type: "HeatLegend",
        title: "Change, %",
        roundEnds: true,
      },
      seriesTemplates: {
        "0": {
          labels: {
            text: "[bold]{name}[/] {change.formatNumber('+0.0p|0.0p|0.0p')}",
          },
        },
        "1": {
          labels: {
            text: "[bold]{name}[/]\n[font-size: 0.75em]{change.formatNumber('+0.0p|0.0p|0.0p')}",
            minFontSize: 8,
            maxFontSize: 44,
          },
        },
      },
    },
    element,
  );
}
