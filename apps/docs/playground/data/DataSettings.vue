<script setup lang="ts">
import { computed, useTemplateRef } from "vue";
import { CHOICES, SETTING_LABELS, type Settings, SWITCHES } from "./form.js";

const PLACEHOLDERS = { skip: "auto", step: "none" } satisfies Partial<Record<keyof Settings, string>>;
const NAMES = [...Object.keys(PLACEHOLDERS), ...Object.keys(CHOICES), ...SWITCHES] as (keyof Settings)[];

const settings = defineModel<Settings>({ required: true });
const count = computed(() => NAMES.filter((name) => settings.value[name]).length);
const fold = useTemplateRef<HTMLDetailsElement>("fold");

function focusOn(name: keyof Settings): void {
  if (fold.value) fold.value.open = true;
  document.getElementById(`data-${name}`)?.focus();
}

defineExpose({ focusOn });
</script>

<template>
  <details ref="fold">
    <summary>How to read the table{{ count > 0 ? ` (${count} set)` : "" }}</summary>
    <div class="fields">
      <div v-for="(placeholder, name) in PLACEHOLDERS" :key="name" class="field">
        <label :for="`data-${name}`">{{ SETTING_LABELS[name] }}</label>
        <input :id="`data-${name}`" v-model="settings[name]" type="text" autocomplete="off" :placeholder>
      </div>
      <div v-for="(choices, name) in CHOICES" :key="name" class="field">
        <label :for="`data-${name}`">{{ SETTING_LABELS[name] }}</label>
        <select :id="`data-${name}`" v-model="settings[name]">
          <option :value="undefined">auto</option>
          <option v-for="choice in choices" :key="choice">{{ choice }}</option>
        </select>
      </div>
    </div>
    <div class="switches">
      <label v-for="name in SWITCHES" :key="name">
        <input v-model="settings[name]" type="checkbox">
        {{ SETTING_LABELS[name] }}
      </label>
    </div>
  </details>
</template>
