<script setup lang="ts">
import { type Form, LABELS, LOGARITHMS, WEIGHTS } from "./form.js";
import type { Mistake } from "./protocol.js";
import TextInput from "./TextInput.vue";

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
    <div class="field field-weight">
      <label for="weight">Weight</label>
      <select id="weight" v-model="form.weight">
        <option v-for="(text, kind) in WEIGHTS" :key="kind" :value="kind">{{ text }}</option>
      </select>
    </div>
    <TextInput v-if="form.weight === 'cauchy'" v-model="form.pole" name="pole" label="Pole" :mistake />
    <template v-else-if="form.weight === 'algebraic'">
      <TextInput v-model="form.alpha" name="alpha" label="Exponent α" :mistake />
      <TextInput v-model="form.beta" name="beta" label="Exponent β" :mistake />
      <div class="field">
        <label for="log">Logarithm</label>
        <select id="log" v-model="form.log">
          <option v-for="(text, log) in LOGARITHMS" :key="log" :value="log">{{ text }}</option>
        </select>
      </div>
    </template>
    <TextInput
      v-else-if="form.weight !== 'none'"
      v-model="form.omega"
      name="omega"
      label="Frequency ω"
      :mistake
    />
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
