<script setup lang="ts">
import type { Span } from "@quadkit/workbench/picture";
import { MARGINS } from "@quadkit/workbench/picture/margins";
import { useTemplateRef } from "vue";
import StillPicture from "./StillPicture.vue";
import { useGestures } from "./use-gestures.js";
import { MOVES, type Move } from "./view.js";
import ZoomButtons from "./ZoomButtons.vue";

const KEYS: Partial<Record<string, Move>> = {
  "+": MOVES.in,
  "=": MOVES.in,
  "-": MOVES.out,
  ArrowLeft: MOVES.left,
  ArrowRight: MOVES.right,
};
const AXIS_INSET = { left: `${MARGINS.marginLeft}px`, right: `${MARGINS.marginRight}px` };

defineProps<{ picture: string; description: string; range: Span }>();
const emit = defineEmits<{ move: [by: Move]; show: [window?: Span] }>();

// A gesture needs an element that outlasts the pictures, which are replaced while it goes on.
useGestures(useTemplateRef<HTMLElement>("surface"), (by) => emit("move", by));

function press(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const by = KEYS[event.key];
  if (by) emit("move", by);
  else if (event.key === "0") emit("show");
  else return;
  event.preventDefault();
}
</script>

<template>
  <ZoomButtons :range @move="emit('move', $event)" @show="emit('show', $event)" />
  <div class="zoomable">
    <StillPicture :picture :description />
    <!-- biome-ignore-start lint/a11y/noNoninteractiveTabindex: an application takes keys, and so needs the focus -->
    <div
      ref="surface"
      class="surface"
      role="application"
      tabindex="0"
      aria-label="Plot. Plus and minus zoom, the arrows move, and 0 resets."
      :style="AXIS_INSET"
      @keydown="press"
    />
    <!-- biome-ignore-end lint/a11y/noNoninteractiveTabindex: as above -->
  </div>
</template>
