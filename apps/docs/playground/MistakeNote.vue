<script setup lang="ts">
import type { Mistake } from "./protocol.js";

defineProps<{ mistake: Pick<Mistake, "reason" | "excerpt">; id?: string }>();
</script>

<template>
  <div :id class="mistake" role="alert">
    {{ mistake.reason }}
    <pre v-if="mistake.excerpt">{{ mistake.excerpt }}</pre>
  </div>
</template>
