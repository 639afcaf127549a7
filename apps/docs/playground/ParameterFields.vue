<script setup lang="ts">
import { computed, useTemplateRef } from "vue";
import { NEW_SWEEP, newParameter, type Parameter } from "./form.js";
import MistakeNote from "./MistakeNote.vue";
import ParameterRow from "./ParameterRow.vue";
import type { Mistake, Reading, Survey } from "./protocol.js";
import SweepFields from "./sweep/SweepFields.vue";
import { useFocus } from "./use-focus.js";

const props = defineProps<{
  reading?: Reading;
  mistake?: Mistake;
  ends?: Survey["ends"];
  sweepMistake?: string;
}>();
defineEmits<{ slide: [] }>();
const parameters = defineModel<readonly Parameter[]>({ required: true });
const thenFocus = useFocus(useTemplateRef<HTMLElement>("frame"));
const offered = computed(() => (props.mistake?.undeclared?.length ? props.mistake.undeclared : undefined));

function add(names: readonly string[]): void {
  const fresh = names.filter((name) => name === "" || parameters.value.every((each) => each.name !== name));
  thenFocus(names[0] === "" ? ".name" : ".number", () => {
    parameters.value = [...parameters.value, ...fresh.map(newParameter)];
  });
}

/** Only one parameter is swept at a time. */
function toggleSweep(index: number): void {
  parameters.value = parameters.value.map(({ sweep, ...parameter }, i) =>
    i === index && !sweep ? { ...parameter, sweep: { ...NEW_SWEEP } } : parameter,
  );
}

function remove(index: number): void {
  thenFocus(".add-parameter", () => {
    parameters.value = parameters.value.filter((_, i) => i !== index);
  });
}
</script>

<template>
  <div ref="frame" class="parameters">
    <ParameterRow
      v-for="(parameter, i) in parameters"
      :key="i"
      :model-value="parameter"
      :computed-value="reading?.values[parameter.name.trim()]"
      :is-unused="reading !== undefined && !Object.hasOwn(reading.values, parameter.name.trim())"
      @slide="$emit('slide')"
      :ends
      @sweep="toggleSweep(i)"
      @remove="remove(i)"
    >
      <SweepFields v-if="parameter.sweep" :model-value="parameter.sweep" :parameter :mistake="sweepMistake" />
    </ParameterRow>
    <MistakeNote v-if="mistake?.field === 'parameters'" :mistake />
    <button type="button" class="add-parameter" :class="{ offer: offered }" @click="add(offered ?? [''])">
      {{
        offered
          ? `Add ${offered.length > 1 ? "sliders" : "a slider"} for ${offered.join(", ")}`
          : "Add a parameter"
      }}
    </button>
    <slot />
  </div>
</template>
