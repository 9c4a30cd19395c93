/**
 * Laid out by hand
 *
 * A custom legend is a list of shapes, texts and line breaks. Elements that name the same size
 * group get the same size.
 *
 * @credit Made-up figures.
 * @order 5
 */
import {
  create,
  CustomLegend,
  TreeMap,
  type LegendElement,
} from "@ramify/charts";

const RISKS = {
  Low: "#b9d9c4",
  Raised: "#f3d58b",
  "Very high": "#ee9b86",
};

const sites = [
  { name: "Harbour", value: 34, risk: RISKS.Low },
  {
    name: "Old town",
    value: 26,
    risk: RISKS["Very high"],
    dashes: "4 2",
  },
  { name: "Mill lane", value: 18, risk: RISKS.Raised },
  { name: "Ridge", value: 13, risk: RISKS.Low, dashes: "4 2" },
  { name: "Ford", value: 9, risk: RISKS.Raised },
];

const heading = (text: string): LegendElement[] => [
  { element: "CR", nextLineAlign: "center", CRSpace: 24 },
  {
    text,
    fontSize: 14,
    fontStyle: "bold",
    shape: "rectangle",
    shapeFillColor: "rgba(0,0,0,0)",
    shapeBordersSelection: 1,
    shapeBordersWidth: 1,
    shapeWidth: 130,
    shapeHeight: 26,
    textHPos: 2,
    textVPos: 2,
    elementWidth: "heading",
    elementHeight: "heading",
  },
  { element: "CR", nextLineAlign: "left", CRSpace: 8 },
];

export default function (element: HTMLElement) {
  const chart = create(element, TreeMap);
  chart.data = sites;
  chart.dataFields.color = "risk";
  chart.seriesTemplates.template.columns.template.setAll({
    stroke: "#666",
    strokeWidth: 1.5,
    propertyFields: { strokeDasharray: "dashes" },
  });
  chart.paddingInner = 6;
  chart.padding(2);

  const line = {
    shape: "line",
    shapeWidth: 36,
    elementWidth: 130,
  } as const;
  const legend = new CustomLegend().setAll({
    position: "right",
    maxLegendCols: 1,
    paddingLeft: 24,
  });
  legend.elements = [
    ...heading("Flood risk"),
    ...Object.entries(RISKS).map(
      ([text, shapeFillColor]): LegendElement => ({
        text,
        fontColor: "#222",
        shape: "rectangle",
        shapeFillColor,
        shapeBorders: false,
        shapeBordersRadius: 4,
        shapeWidth: 130,
        shapeHeight: 22,
        textHPos: 2,
      }),
    ),
    ...heading("Survey"),
    {
      ...line,
      text: "Complete",
      markerShape: "circle",
      markerRadius: 3,
    },
    { ...line, text: "Estimated", shapeBordersStyle: "dashed" },
  ];
  chart.legend = legend;
  return chart;
}
