<script setup lang="ts">
import { type Form, LABELS } from "./form.js";
import type { Mistake } from "./protocol.js";
import TextInput from "./TextInput.vue";
import WeightFields from "./WeightFields.vue";

defineProps<{ mistake?: Mistake }>();
const form = defineModel<Form>({ required: true });
</script>

<template>
  <div class="fields">
    <TextInput v-model="form.formula" name="formula" label="Formula" :mistake />
    <TextInput v-model="form.a" name="a" label="From a" :mistake />
    <TextInput v-model="form.b" name="b" label="To b" :mistake />
  </div>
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
</template>
