<script lang="ts">
  const show = (text: string | undefined) => text;
</script>

<ramify-chart
  config={{ type: "TreeMap" }}
  data={[]}
  style="height: 500px"
  ondrilled={(event) => show(event.detail.dataItem?.name)}
  onwarning={(event) => show(event.detail.message)}
  onitemhit={(event) => show(event.detail.dataIten.name)}
></ramify-chart>
