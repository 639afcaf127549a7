<script setup lang="ts">
import { computed } from "vue";
import { AS_TYPED } from "./as-typed.js";
import type { TextField } from "./form.js";
import MistakeNote from "./MistakeNote.vue";
import type { Mistake } from "./protocol.js";

const props = defineProps<{
  name: TextField | "rows" | "list";
  label: string;
  placeholder?: string;
  mistake?: Mistake;
  isFixed?: boolean;
}>();
const text = defineModel<string>({ required: true });
const own = computed(() => (props.mistake?.field === props.name ? props.mistake : undefined));
</script>

<template>
  <div class="field" :class="`field-${name}`">
    <label :for="name">{{ label }}</label>
    <input
      :id="name"
      v-model="text"
      v-bind="AS_TYPED"
      :disabled="isFixed"
      :placeholder="placeholder"
      :aria-invalid="own !== undefined"
      :aria-describedby="own && `${name}-mistake`"
    >
    <MistakeNote v-if="own" :id="`${name}-mistake`" :mistake="own" />
  </div>
</template>
