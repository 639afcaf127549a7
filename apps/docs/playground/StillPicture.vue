<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from "vue";

/** `picture` is SVG source. */
const props = defineProps<{ picture: string; description: string }>();
const frame = useTemplateRef<HTMLElement>("frame");

watchPostEffect(() => {
  const svg = new DOMParser().parseFromString(props.picture, "image/svg+xml").documentElement;
  svg.setAttribute("aria-label", props.description);
  frame.value?.replaceChildren(svg);
});
</script>

<template>
  <div ref="frame" class="picture" />
</template>
