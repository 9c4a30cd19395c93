import "@ramify/element/jsx";
import "@ramify/element/svelte";
import "@ramify/element/vue";
