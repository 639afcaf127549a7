<script setup lang="ts">
import type { Cure } from "@quadkit/workbench/data";
import { SETTING_LABELS } from "./form.js";

defineProps<{ cures: readonly Cure[] }>();
defineEmits<{ apply: [cure: Cure] }>();

function instruct({ setting, value }: Cure): string {
  const label = `"${SETTING_LABELS[setting]}"`;
  return value === undefined ? `tick ${label}` : `set ${label} to ${value}`;
}
</script>

<template>
  <ul class="cures">
    <li v-for="(cure, i) in cures" :key="i">
      {{ cure.when }},
      <button type="button" class="inline" @click="$emit('apply', cure)">{{ instruct(cure) }}</button>
    </li>
  </ul>
</template>
