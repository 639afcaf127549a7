<script setup lang="ts">
import type { Notation } from "@quadkit/formula";
import katex from "katex";
import { useTemplateRef, watchPostEffect } from "vue";
import "katex/dist/katex.min.css";

/** Brackets that grow with their contents cannot be broken across lines. */
const BREAKABLE_BRACKETS = { "\\left": "\\mathopen", "\\right": "\\mathclose" };

const props = defineProps<{ reading?: Notation }>();
const frame = useTemplateRef<HTMLElement>("frame");

watchPostEffect(() => {
  const [element, reading] = [frame.value, props.reading];
  if (!element || !reading) return;
  // Not display mode, which would not break a long formula into lines.
  const typeset = (macros = {}): void =>
    katex.render(`\\displaystyle ${reading.tex}`, element, { strict: "ignore", trust: false, macros });
  try {
    typeset();
    if (element.scrollWidth > element.clientWidth) typeset({ ...BREAKABLE_BRACKETS });
  } catch {
    // Too deep for the typesetter, which is no reason to hide the reading.
    element.textContent = reading.text;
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
