<script setup lang="ts">
import { computed } from "vue";
import { AS_TYPED } from "./as-typed.js";
import type { Parameter } from "./form.js";
import { endKey, type Survey } from "./protocol.js";
import { sliderFor, valueAt } from "./slider.js";

/** `computedValue` and `ends` are the values as they were read, for those that are typed as formulas. */
const props = defineProps<{ computedValue?: number; ends?: Survey["ends"]; isUnused: boolean }>();
const emit = defineEmits<{ slide: []; sweep: []; remove: [] }>();
const parameter = defineModel<Parameter>({ required: true });

function plainNumber(text: string): number | undefined {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** An end has no value until it has been read. */
const ends = computed(() => {
  const { name, min, max } = parameter.value;
  return [min, max].flatMap((text) => {
    const value = plainNumber(text) ?? props.ends?.get(endKey(name, text));
    return value === undefined ? [] : { text, value };
  });
});
const slider = computed(() => sliderFor(ends.value));
const isWrong = computed(() => ends.value.length === 2 && !slider.value);

function slide(event: Event): void {
  parameter.value.value = valueAt((event.target as HTMLInputElement).value, ends.value);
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
        :aria-invalid="isWrong || undefined"
      >
      <input
        type="range"
        v-bind="slider"
        :value="plainNumber(parameter.value) ?? computedValue"
        :disabled="!slider"
        :aria-label="`Slider for ${parameter.name}`"
        @input="slide"
      >
      <input
        v-model="parameter.max"
        v-bind="AS_TYPED"
        class="end"
        :aria-label="`Greatest ${parameter.name}`"
        :aria-invalid="isWrong || undefined"
      >
    </div>
    <button
      type="button"
      class="toggle"
      :aria-label="`Sweep ${parameter.name}`"
      :aria-pressed="parameter.sweep !== undefined"
      @click="emit('sweep')"
    >
      Sweep
    </button>
    <button type="button" class="remove" :aria-label="`Remove ${parameter.name}`" @click="emit('remove')">
      ×
    </button>
    <p v-if="isWrong" class="mistake">
      The ends of the slider must be two different finite numbers, such as 0 and 2pi.
    </p>
    <slot />
  </div>
</template>
