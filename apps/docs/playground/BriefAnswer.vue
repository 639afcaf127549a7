<script setup lang="ts">
import type { Brief } from "./protocol.js";
import { COLOURS } from "./wording.js";

defineProps<{ brief?: Brief; isSlow: boolean; hasMistake: boolean }>();
</script>

<template>
  <section class="brief" aria-label="Answer">
    <span v-if="isSlow" class="caption">Computing…</span>
    <span v-else-if="!brief" class="caption"
      >No value{{ hasMistake ? " until the marked field is corrected" : "" }}</span
    >
    <template v-else>
      <span class="number" :class="brief.standing">{{ brief.value }}</span>
      <span v-if="Number.isFinite(Number(brief.error))" class="caption">± {{ brief.error }}</span>
      <span :class="COLOURS[brief.standing]">{{ brief.remark }}</span>
    </template>
  </section>
</template>
