<script setup lang="ts">
import type { Form } from "./form.js";
import type { Mistake, Reading } from "./protocol.js";
import TextInput from "./TextInput.vue";

defineProps<{ mistake?: Mistake; limits?: Reading["limits"] }>();
const form = defineModel<Form>({ required: true });
</script>

<template>
  <div class="fields">
    <TextInput v-model="form.formula" name="formula" label="Formula" :mistake />
    <template v-if="limits">
      <TextInput :model-value="limits[0]" name="a" label="From a" is-fixed />
      <TextInput :model-value="limits[1]" name="b" label="To b" is-fixed />
    </template>
    <template v-else>
      <TextInput v-model="form.a" name="a" label="From a" :mistake />
      <TextInput v-model="form.b" name="b" label="To b" :mistake />
    </template>
  </div>
</template>
