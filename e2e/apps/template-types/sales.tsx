const show = (text: string | undefined) => text;

export const sales = (
  <ramify-chart
    config={{ type: "TreeMap" }}
    data={[]}
    style={{ height: 500 }}
    ref={(element) => element?.chart?.update()}
    onwarning={(event) => show(event.detail.message)}
    onitemhit={(event) => show(event.detail.dataIten.name)}
  />
);
