<script setup lang="ts">
import type { Brief } from "./protocol.js";
import { COLOURS } from "./wording.js";

defineProps<{ brief?: Brief; isSlow: boolean }>();
</script>

<template>
  <section class="brief" aria-label="Answer">
    <span v-if="isSlow || !brief" class="caption">{{ isSlow ? "Computing…" : "No value" }}</span>
    <template v-else>
      <span class="number" :class="brief.standing">{{ brief.value }}</span>
      <span v-if="brief.error" class="caption">± {{ brief.error }}</span>
      <span :class="COLOURS[brief.standing]">{{ brief.remark }}</span>
    </template>
  </section>
</template>
