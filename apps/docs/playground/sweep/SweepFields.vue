<script setup lang="ts">
import { MOST_ROWS } from "@quadkit/workbench";
import { type Parameter, SPACINGS, type SweepForm } from "../form.js";
import MistakeNote from "../MistakeNote.vue";
import TextInput from "../TextInput.vue";

defineProps<{ parameter: Parameter; mistake?: string }>();
const sweep = defineModel<SweepForm>({ required: true });
</script>

<template>
  <div class="fields sweep-fields">
    <div class="field">
      <label for="spacing">Spacing</label>
      <select id="spacing" v-model="sweep.spacing">
        <option v-for="(text, spacing) in SPACINGS" :key="spacing" :value="spacing">{{ text }}</option>
      </select>
    </div>
    <TextInput
      v-if="sweep.spacing === 'list'"
      v-model="sweep.list"
      name="list"
      label="Values"
      placeholder="1, 2, 5"
    />
    <template v-else>
      <TextInput v-model="sweep.rows" name="rows" label="Rows" />
      <p class="caption">
        Up to {{ MOST_ROWS }} values from {{ parameter.min }} to {{ parameter.max }}, the ends of the slider.
      </p>
    </template>
    <MistakeNote v-if="mistake" :mistake="{ reason: mistake }" />
  </div>
</template>
