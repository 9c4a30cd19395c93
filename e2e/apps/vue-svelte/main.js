// The test copies both components out of docs/frameworks.md.
import { mount } from "svelte";
import { createApp, h, ref } from "vue";
import SvelteSales from "./Sales.svelte";
import VueSales from "./Sales.vue";
import { props } from "./props.svelte.js";

const rows = ref([{ region: "North", city: "Leeds", revenue: 5 }]);
createApp(() => h(VueSales, { rows: rows.value })).mount("#vue");
mount(SvelteSales, { target: document.querySelector("#svelte"), props });

document.querySelector("button").onclick = () => {
  const row = { region: "North", city: "York", revenue: 3 };
  rows.value = [...rows.value, row];
  props.rows = [...props.rows, row];
};
