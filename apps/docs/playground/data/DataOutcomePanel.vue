<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from "vue";
import type { DataOutcome } from "./protocol.js";

const props = defineProps<{ outcome: DataOutcome }>();
const frame = useTemplateRef<HTMLElement>("frame");

watchPostEffect(() => {
  const svg = new DOMParser().parseFromString(props.outcome.picture, "image/svg+xml").documentElement;
  svg.setAttribute("aria-label", "The data between the limits, above the errors of interpolation");
  frame.value?.replaceChildren(svg);
});
</script>

<template>
  <section aria-label="Integral of the data">
    <dl>
      <dt>value</dt>
      <dd class="value">{{ outcome.value }}</dd>
      <dt>error</dt>
      <dd>{{ outcome.error }}</dd>
      <dt>status</dt>
      <dd :class="outcome.status === 'ok' ? 'success' : 'failure'">{{ outcome.status }}</dd>
      <dt>message</dt>
      <dd>{{ outcome.message }}</dd>
      <template v-for="note in outcome.account.slice(1)" :key="note">
        <dt>note</dt>
        <dd>{{ note }}</dd>
      </template>
    </dl>
    <div ref="frame" class="picture" />
  </section>
</template>
