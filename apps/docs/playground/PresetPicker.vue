<script setup lang="ts">
import { computed } from "vue";
import { type Form, newParameter } from "./form.js";
import { toFragment } from "./link.js";
import { PRESET_GROUPS, type Preset } from "./presets.js";

const props = defineProps<{ form: Form }>();
const emit = defineEmits<{ pick: [form: Form] }>();

const presets = Object.values(PRESET_GROUPS).flat();
/** An example is still itself when its sliders have moved. */
const identify = (form: Form): string =>
  toFragment({ ...form, parameters: form.parameters.map(({ name }) => newParameter(name)) });
const current = computed<Preset | undefined>({
  get: () => presets.find(({ form }) => identify(form) === identify(props.form)),
  set: (preset) => preset && emit("pick", preset.form),
});
</script>

<template>
  <div class="presets">
    <div class="field">
      <label for="preset">Example</label>
      <select id="preset" v-model="current">
        <option :value="undefined" disabled>Your own</option>
        <optgroup v-for="(members, label) in PRESET_GROUPS" :key="label" :label>
          <option v-for="preset in members" :key="preset.name" :value="preset">{{ preset.name }}</option>
        </optgroup>
      </select>
    </div>
    <p v-if="current">{{ current.note }}</p>
  </div>
</template>
