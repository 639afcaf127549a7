<script setup lang="ts">
import { computed } from "vue";
import type { TextField } from "./form.js";
import type { Mistake } from "./protocol.js";

const props = defineProps<{
  name: TextField;
  label: string;
  placeholder?: string;
  mistake?: Mistake;
  isFixed?: boolean;
}>();
const text = defineModel<string>({ required: true });
const own = computed(() => (props.mistake?.field === props.name ? props.mistake : undefined));
</script>

<template>
  <div class="field" :class="`field-${name}`">
    <label :for="name">{{ label }}</label>
    <input
      :id="name"
      v-model="text"
      type="text"
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      spellcheck="false"
      :disabled="isFixed"
      :placeholder="placeholder"
      :aria-invalid="own !== undefined"
      :aria-describedby="own && `${name}-mistake`"
    >
    <div v-if="own" :id="`${name}-mistake`" class="mistake" role="alert">
      {{ own.reason }}
      <pre v-if="own.excerpt">{{ own.excerpt }}</pre>
    </div>
  </div>
</template>
