<script setup lang="ts">
import type { DataOutcome } from "./protocol.js";

defineProps<{ outcome: DataOutcome }>();
</script>

<template>
  <section aria-label="Integral of the data">
    <dl>
      <dt>value</dt>
      <dd class="value">{{ outcome.value }}</dd>
      <dt>error</dt>
      <dd>{{ outcome.error }}</dd>
      <template v-if="outcome.interpolationError">
        <dt>error of interpolation</dt>
        <dd>{{ outcome.interpolationError }}</dd>
      </template>
      <dt>status</dt>
      <dd :class="outcome.status === 'ok' ? 'success' : 'failure'">{{ outcome.status }}</dd>
    </dl>
  </section>
</template>
