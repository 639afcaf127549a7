<script setup lang="ts">
import FormulaInput from "./FormulaInput.vue";
import type { Form } from "./form.js";
import type { Mistake } from "./protocol.js";
import RangeFields from "./RangeFields.vue";
import TextInput from "./TextInput.vue";

/** The limits are fixed if the formula has its own. The slot stands next to the formula. */
defineProps<{ mistake?: Mistake; isFixed: boolean }>();
const emit = defineEmits<{
  edit: [text: string, wasSelected: boolean, kind: string];
  remove: [variable: number];
}>();
const form = defineModel<Form>({ required: true });
</script>

<template>
  <div class="fields problem">
    <FormulaInput v-model="form.formula" :mistake @edit="(...edit) => emit('edit', ...edit)" />
    <template v-if="form.over.length === 0">
      <TextInput v-model="form.a" name="a" label="From a" :mistake :is-fixed />
      <TextInput v-model="form.b" name="b" label="To b" :mistake :is-fixed />
    </template>
    <slot />
    <RangeFields
      v-if="form.over.length > 0"
      :model-value="form.over"
      :mistake="mistake?.field === 'over' ? mistake : undefined"
      :is-fixed
      @remove="emit('remove', $event)"
    />
  </div>
</template>
