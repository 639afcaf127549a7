<script setup lang="ts">
import { computed, ref, watch } from "vue";
import {
  FOR_ONE_VARIABLE,
  FOR_SEVERAL,
  type Form,
  LABELS,
  MOST_INTERVALS,
  OPTIONS,
  type Option,
} from "./form.js";
import type { Mistake } from "./protocol.js";
import { describeOptions } from "./settings.js";
import TextInput from "./TextInput.vue";
import WeightFields from "./WeightFields.vue";

const FOLDED: readonly Mistake["field"][] = [...OPTIONS, "omega", "pole", "alpha", "beta"];
const PLACEHOLDERS: Partial<Record<Option, string>> = { points: "none", scan: "none", seed: "0" };

const props = defineProps<{ mistake?: Mistake }>();
const form = defineModel<Form>({ required: true });

const isSeveral = computed(() => form.value.over.length > 0);
/** An option of the other kind of integral stays for as long as it is set, so that it can be cleared. */
const options = computed(() => {
  const foreign = isSeveral.value ? FOR_ONE_VARIABLE : FOR_SEVERAL;
  return OPTIONS.filter((name) => !foreign.includes(name) || form.value[name] !== "");
});

// The fold hides nothing that acts: its summary names what is set, and it cannot close on a mistake.
const inUse = computed(() => describeOptions(form.value).join("; "));
const hasMistake = computed(() => FOLDED.includes(props.mistake?.field));
const isOpen = ref(false);
watch(
  [inUse, hasMistake],
  () => {
    isOpen.value ||= inUse.value !== "" || hasMistake.value;
  },
  { immediate: true },
);

function toggle({ target }: Event): void {
  const fold = target as HTMLDetailsElement;
  fold.open ||= hasMistake.value;
  isOpen.value = fold.open;
}
</script>

<template>
  <details :open="isOpen" @toggle="toggle">
    <summary>
      {{
        isSeveral
          ? "Normal density, tolerances and most evaluations"
          : "Weight, break points, tolerances and most intervals"
      }}
      <strong v-if="inUse && !isOpen" class="in-use">In use: {{ inUse }}</strong>
    </summary>
    <div v-if="!isSeveral || form.weight !== 'none'" class="fields weight">
      <WeightFields :model-value="form" :mistake />
    </div>
    <div class="fields">
      <TextInput
        v-for="name in options"
        :key="name"
        v-model="form[name]"
        :name
        :label="LABELS[name]"
        :placeholder="PLACEHOLDERS[name] ?? (name === 'relTol' && !isSeveral ? '1e-8' : 'default')"
        :mistake
      />
    </div>
    <label v-if="isSeveral || form.normal" class="check">
      <input v-model="form.normal" type="checkbox">Multiply by the standard normal density of each variable
    </label>
    <p v-if="isSeveral" class="caption">
      The routine stops when its error is within either tolerance. The relative one is 1e-8 for two variables,
      and loosens to 1e-3 as more are added. The seed fixes the quasi-random points that are used for many
      variables.
    </p>
    <p v-else class="caption">
      A weight multiplies the formula, and is integrated exactly. Break points are places where the formula
      jumps or peaks. A scan first looks at that many even points. A routine stops when its error is within
      either tolerance, or at the most intervals, which may be from 1 to {{ MOST_INTERVALS }}.
    </p>
  </details>
</template>
