<script setup lang="ts">
import { NEW_SWEEP, newParameter, type Parameter } from "./form.js";
import MistakeNote from "./MistakeNote.vue";
import ParameterRow from "./ParameterRow.vue";
import type { Mistake, Reading, Survey } from "./protocol.js";
import SweepFields from "./sweep/SweepFields.vue";

defineProps<{ reading?: Reading; mistake?: Mistake; ends?: Survey["ends"]; sweepMistake?: string }>();
defineEmits<{ slide: [] }>();
const parameters = defineModel<readonly Parameter[]>({ required: true });

function add(names: readonly string[]): void {
  const fresh = names.filter((name) => name === "" || parameters.value.every((each) => each.name !== name));
  parameters.value = [...parameters.value, ...fresh.map(newParameter)];
}

/** Only one parameter is swept at a time. */
function toggleSweep(index: number): void {
  parameters.value = parameters.value.map(({ sweep, ...parameter }, i) =>
    i === index && !sweep ? { ...parameter, sweep: { ...NEW_SWEEP } } : parameter,
  );
}

function remove(index: number): void {
  parameters.value = parameters.value.filter((_, i) => i !== index);
}
</script>

<template>
  <div class="parameters">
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
    <button v-if="mistake?.undeclared?.length" type="button" class="offer" @click="add(mistake.undeclared)">
      Add {{ mistake.undeclared.length > 1 ? "sliders" : "a slider" }} for {{ mistake.undeclared.join(", ") }}
    </button>
    <button v-else type="button" @click="add([''])">Add a parameter</button>
    <slot />
  </div>
</template>
