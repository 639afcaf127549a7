<script setup lang="ts">
import type { Preview, Role } from "@quadkit/workbench/data";
import { computed } from "vue";
import { ROLES, SETTING_LABELS, type Settings } from "./form.js";

const props = defineProps<{ preview?: Preview }>();
const settings = defineModel<Settings>({ required: true });

type Option = readonly [value: string, text: string];

const tables = computed(() =>
  (props.preview?.tables ?? []).map(
    ({ line, title }, i): Option => [`${i + 1}`, `${i + 1}: ${title || `from line ${line}`}`],
  ),
);

/** A link or a cure may name a column in a way of its own, or one that the table lacks. */
const including = (options: readonly Option[], given = ""): readonly Option[] =>
  given === "" || options.some(([value]) => value === given) ? options : [...options, [given, given]];

function columnsFor(role: Role): readonly Option[] {
  const given = settings.value[role];
  const columns = props.preview?.columns ?? [];
  const isListed = columns.some(({ setting }) => setting === given);
  const used = columns.findIndex((column) => column.role === role);
  const options = columns.map(
    ({ name, setting }, i): Option => [
      given && !isListed && i === used ? given : setting,
      name ? `${i + 1}: ${name}` : `column ${i + 1}`,
    ],
  );
  const automatic = given || used < 0 ? "auto" : `auto: ${columns[used].name || `column ${used + 1}`}`;
  return including([["", role === "by" ? "none" : automatic], ...options], given);
}

const chosenIn = ({ target }: Event): string | undefined =>
  (target instanceof HTMLSelectElement && target.value) || undefined;

/** The columns of one table mean nothing in another. */
function chooseTable(event: Event): void {
  settings.value.block = chosenIn(event);
  for (const role of ROLES) settings.value[role] = undefined;
}
</script>

<template>
  <div class="fields">
    <div v-if="tables.length > 1 || settings.block" class="field field-table">
      <label for="data-block">{{ SETTING_LABELS.block }}</label>
      <select id="data-block" :value="settings.block ?? ''" @change="chooseTable">
        <option value="">auto</option>
        <option v-for="[ value, text ] in including(tables, settings.block)" :key="value" :value>
          {{ text }}
        </option>
      </select>
    </div>
    <div v-for="role in ROLES" :key="role" class="field">
      <label :for="`data-${role}`">{{ SETTING_LABELS[role] }}</label>
      <select :id="`data-${role}`" :value="settings[role] ?? ''" @change="settings[role] = chosenIn($event)">
        <option
          v-for="([ value, text ], i) in columnsFor(role)"
          :key="i"
          :value
          :selected="value === (settings[role] ?? '')"
        >
          {{ text }}
        </option>
      </select>
    </div>
  </div>
</template>
