<script setup lang="ts">
import { ref, watchEffect } from "vue";
import { BLANK, type Form, LABELS } from "./form.js";
import type { Mistake } from "./protocol.js";
import TextInput from "./TextInput.vue";
import WeightFields from "./WeightFields.vue";

const OPTIONS = ["weight", "points", "relTol", "absTol", "maxIntervals"] as const;

defineProps<{ mistake?: Mistake }>();
const form = defineModel<Form>({ required: true });

// An option that a link or an example sets must not act unseen.
const isOpen = ref(false);
watchEffect(() => {
  if (OPTIONS.some((name) => form.value[name] !== BLANK[name])) isOpen.value = true;
});
</script>

<template>
  <details :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>Weight, break points, tolerances and most intervals</summary>
    <div class="fields">
      <WeightFields :model-value="form" :mistake />
      <TextInput v-model="form.points" name="points" :label="LABELS.points" placeholder="none" :mistake />
      <TextInput v-model="form.relTol" name="relTol" :label="LABELS.relTol" placeholder="1e-8" :mistake />
      <TextInput v-model="form.absTol" name="absTol" :label="LABELS.absTol" placeholder="default" :mistake />
      <TextInput
        v-model="form.maxIntervals"
        name="maxIntervals"
        :label="LABELS.maxIntervals"
        placeholder="default"
        :mistake
      />
    </div>
    <p class="caption">
      A weight multiplies the formula, and is integrated exactly. Break points are places where the formula
      jumps or peaks. A routine stops when its error is within either tolerance.
    </p>
  </details>
</template>
