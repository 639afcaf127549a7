<script setup lang="ts">
import katex from "katex";
import { useTemplateRef, watchPostEffect } from "vue";
import type { Reading } from "./protocol.js";
import "katex/dist/katex.min.css";

const props = defineProps<{ reading?: Reading }>();
const frame = useTemplateRef<HTMLElement>("frame");

watchPostEffect(() => {
  if (!frame.value || !props.reading) return;
  try {
    // Not display mode, which would not break a long formula into lines.
    katex.render(`\\displaystyle ${props.reading.tex}`, frame.value, { strict: "ignore", trust: false });
  } catch {
    // Too deep for the typesetter, which is no reason to hide the reading.
    frame.value.textContent = props.reading.text;
  }
});
</script>

<template>
  <section class="as-read" aria-label="The integral as it was read">
    <span class="caption">Read as</span>
    <div v-if="reading" ref="frame" class="typeset" :title="reading.text" />
    <span v-else class="caption">…</span>
  </section>
</template>
