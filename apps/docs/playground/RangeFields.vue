<script setup lang="ts">
import { AS_TYPED } from "./as-typed.js";
import type { Range } from "./form.js";
import MistakeNote from "./MistakeNote.vue";
import type { Mistake } from "./protocol.js";

defineProps<{ mistake?: Mistake; isFixed: boolean }>();
defineEmits<{ remove: [index: number] }>();
const ranges = defineModel<readonly Range[]>({ required: true });
</script>

<template>
  <fieldset class="ranges" :disabled="isFixed" :aria-describedby="mistake && 'over-mistake'">
    <legend>Variables, outermost first</legend>
    <div v-for="(range, i) in ranges" :key="i" class="range">
      <input v-model="range.name" v-bind="AS_TYPED" class="name" :aria-label="`Name of variable ${i + 1}`">
      <span class="caption">from</span>
      <input v-model="range.from" v-bind="AS_TYPED" :aria-label="`Lower limit of ${range.name}`">
      <span class="caption">to</span>
      <input v-model="range.to" v-bind="AS_TYPED" :aria-label="`Upper limit of ${range.name}`">
      <button
        v-if="!isFixed"
        type="button"
        class="remove"
        :aria-label="`Remove the variable ${range.name}`"
        @click="$emit('remove', i)"
      >
        ×
      </button>
    </div>
    <MistakeNote v-if="mistake" id="over-mistake" :mistake />
  </fieldset>
</template>
