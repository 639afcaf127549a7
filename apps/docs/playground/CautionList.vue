<script setup lang="ts">
import type { Reading } from "./protocol.js";

defineProps<{ reading?: Reading; setAside: readonly string[]; kept: readonly string[] }>();
defineEmits<{ restore: []; forget: []; free: [parameter: string]; drop: [variable: string] }>();
</script>

<template>
  <div class="cautions" aria-live="polite">
    <div v-if="reading?.captors.length" class="caution">
      <p>
        The formula has no variable, so it is integrated as a constant:
        {{ reading.captors.join(" and ") }}
        {{ reading.captors.length > 1 ? "are parameters" : "is a parameter" }}.
      </p>
      <button v-for="name in reading.captors" :key="name" type="button" @click="$emit('free', name)">
        Integrate over {{ name }}
      </button>
    </div>
    <div v-if="reading?.idle.length" class="caution">
      <p>The integral is also over {{ reading.idle.join(" and ") }}, which the formula does not use.</p>
      <button v-if="reading.spare" type="button" @click="$emit('drop', reading.spare)">
        Remove {{ reading.spare }}
      </button>
    </div>
    <div v-if="setAside.length > 0 || kept.length > 0" class="caution left-over">
      <p>
        <template v-if="kept.length > 0"
          >Kept from the last formula, since this one needs it: {{ kept.join("; ") }}.
        </template>
        <template v-if="setAside.length > 0"
          >Set aside with the last formula: {{ setAside.join("; ") }}.</template
        >
      </p>
      <button v-if="setAside.length > 0" type="button" @click="$emit('restore')">Use again</button>
      <button type="button" class="remove" aria-label="Dismiss" @click="$emit('forget')">×</button>
    </div>
  </div>
</template>
