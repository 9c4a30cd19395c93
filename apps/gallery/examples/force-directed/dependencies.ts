/**
 * Dependencies
 *
 * The services of a made-up shop, and what each asks of the others. An arrow points at the service
 * that is called, and a line is as wide as its calls are many.
 *
 * @credit Written for this example.
 * @order 9
 */
import { createFromConfig, themes } from "@ramify/charts";

const CALLS = [
  ["Storefront", "Catalogue", "browses", 90],
  ["Storefront", "Basket", "fills", 45],
  ["Storefront", "Accounts", "signs in", 20],
  ["Catalogue", "Stock", "counts", 50],
  ["Basket", "Orders", "checks out", 15],
  ["Orders", "Payments", "charges", 15],
  ["Payments", "Orders", "confirms", 14],
  ["Payments", "Payments", "retries", 3],
  ["Orders", "Stock", "reserves", 15],
  ["Orders", "Mail", "notifies", 25],
  ["Accounts", "Mail", "verifies", 5],
] as const;

export default function (element: HTMLElement) {
  return createFromConfig(
    {
      type: "ForceDirectedTree",
      themes: [themes.editorial],
      data: CALLS.map(([from, to, why, value]) => ({
        from,
        to,
        why,
        value,
      })),
      series: [
        {
          minRadius: 16,
          links: {
            arrow: "end",
            label: { text: "{why}" },
            heatRules: [{ property: "strokeWidth", min: 1, max: 5 }],
          },
        },
      ],
    },
    element,
  );
}
