<script setup lang="ts">
import type { Form } from "./form.js";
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
</template>
