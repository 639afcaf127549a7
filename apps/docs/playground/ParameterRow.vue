<script setup lang="ts">
import { computed } from "vue";
import type { Parameter } from "./form.js";

/** `computedValue` is the value as it was read, for one that is typed as a formula. */
const props = defineProps<{ computedValue?: number; isUnused: boolean }>();
const emit = defineEmits<{ slide: []; remove: [] }>();
const parameter = defineModel<Parameter>({ required: true });

const AS_TYPED = { type: "text", autocapitalize: "off", autocomplete: "off", spellcheck: false } as const;

const toNumber = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));

const slider = computed(() => {
  const [typed, low, high] = [parameter.value.value, parameter.value.min, parameter.value.max].map(toNumber);
  const value = Number.isFinite(typed) ? typed : props.computedValue;
  const [min, max] = [Math.min(low, high), Math.max(low, high)];
  if (!(min < max && max - min < Infinity)) return { disabled: true };
  // A power of ten, so that the values have few digits and include the round ones.
  const step = Number(`1e${Math.floor(Math.log10((max - min) / 40))}`);
  return { min, max, step, value };
});

function slide(event: Event): void {
  parameter.value.value = (event.target as HTMLInputElement).value;
  emit("slide");
}
</script>

<template>
  <div class="parameter">
    <input
      v-model="parameter.name"
      v-bind="AS_TYPED"
      class="name"
      aria-label="Name of the parameter"
      placeholder="name"
    >
    <span>=</span>
    <input
      v-model="parameter.value"
      v-bind="AS_TYPED"
      class="number"
      :aria-label="`Value of ${parameter.name}`"
    >
    <span v-if="isUnused" class="caption">not used</span>
    <div class="slider">
      <input
        v-model="parameter.min"
        v-bind="AS_TYPED"
        class="end"
        :aria-label="`Least ${parameter.name}`"
        :aria-invalid="slider.disabled"
      >
      <input type="range" v-bind="slider" :aria-label="`Slider for ${parameter.name}`" @input="slide">
      <input
        v-model="parameter.max"
        v-bind="AS_TYPED"
        class="end"
        :aria-label="`Greatest ${parameter.name}`"
        :aria-invalid="slider.disabled"
      >
    </div>
    <button type="button" :aria-label="`Remove ${parameter.name}`" @click="emit('remove')">×</button>
    <p v-if="slider.disabled" class="mistake">The ends of the slider must be two different plain numbers.</p>
  </div>
</template>
