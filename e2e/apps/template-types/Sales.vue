<script setup lang="ts">
const show = (text: string | undefined) => text;
</script>

<template>
  <ramify-chart
    :config.prop="{ type: 'TreeMap' }"
    :data.prop="[]"
    style="height: 500px"
    @drilled="show($event.detail.dataItem?.name)"
    @selectionchanged="show($event.detail.selection[0])"
    @itemhit="show($event.detail.dataIten.name)"
  />
</template>
