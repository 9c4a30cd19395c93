import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";

const compilerOptions = { isCustomElement: (tag) => tag === "ramify-chart" };

export default { plugins: [vue({ template: { compilerOptions } }), svelte()] };
