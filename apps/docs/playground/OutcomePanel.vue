<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from "vue";
import CodeToCopy from "./CodeToCopy.vue";
import type { Outcome } from "./protocol.js";

const props = defineProps<{ outcome: Outcome }>();
const frame = useTemplateRef<HTMLElement>("frame");

watchPostEffect(() => {
  const { picture, routine } = props.outcome;
  const svg = new DOMParser().parseFromString(picture, "image/svg+xml").documentElement;
  svg.setAttribute("aria-label", `The integrand cut into the intervals of ${routine}, above their errors`);
  frame.value?.replaceChildren(svg);
});
</script>

<template>
  <section class="outcome" :aria-label="outcome.routine">
    <h2>{{ outcome.routine }}</h2>
    <dl>
      <dt>value</dt>
      <dd class="value">{{ outcome.value }}</dd>
      <dt>error</dt>
      <dd>{{ outcome.error }}</dd>
      <dt>status</dt>
      <dd :class="outcome.status === 'ok' ? 'success' : 'failure'">{{ outcome.status }}</dd>
      <dt>evaluations</dt>
      <dd>{{ outcome.evaluations }}</dd>
      <dt>intervals</dt>
      <dd>{{ outcome.intervals }}</dd>
      <dt>message</dt>
      <dd class="message">{{ outcome.message }}</dd>
    </dl>
    <div ref="frame" class="picture" />
    <CodeToCopy :code="outcome.code" />
  </section>
</template>
