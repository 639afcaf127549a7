<script setup lang="ts">
import { type Form, LOGARITHMS, WEIGHTS } from "./form.js";
import type { Mistake } from "./protocol.js";
import TextInput from "./TextInput.vue";

defineProps<{ mistake?: Mistake }>();
const form = defineModel<Form>({ required: true });
</script>

<template>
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
</template>
