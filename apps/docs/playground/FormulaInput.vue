<script setup lang="ts">
import type { Mistake } from "./protocol.js";
import TextInput from "./TextInput.vue";

defineProps<{ mistake?: Mistake }>();
/** `edit` comes before the model changes. `kind` is the `inputType` of its event. */
const emit = defineEmits<{ edit: [text: string, wasSelected: boolean, kind: string] }>();
const formula = defineModel<string>({ required: true });

let wasSelected = false;

function noteSelection({ target }: Event): void {
  const { value, selectionStart, selectionEnd } = target as HTMLInputElement;
  wasSelected = (value.slice(0, selectionStart ?? 0) + value.slice(selectionEnd ?? 0)).trim() === "";
}

function edit(event: Event): void {
  emit("edit", (event.target as HTMLInputElement).value, wasSelected, (event as InputEvent).inputType);
  wasSelected = false;
}
</script>

<template>
  <div class="formula" @beforeinput="noteSelection" @input.capture="edit">
    <TextInput v-model="formula" name="formula" label="Formula" :mistake />
  </div>
</template>
