<script setup lang="ts">
import { newParameter, type Parameter } from "./form.js";
import ParameterRow from "./ParameterRow.vue";
import type { Mistake, Reading } from "./protocol.js";

defineProps<{ reading?: Reading; mistake?: Mistake }>();
defineEmits<{ slide: [] }>();
const parameters = defineModel<readonly Parameter[]>({ required: true });

function add(names: readonly string[]): void {
  const fresh = names.filter((name) => name === "" || parameters.value.every((each) => each.name !== name));
  parameters.value = [...parameters.value, ...fresh.map(newParameter)];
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
      @remove="remove(i)"
    />
    <div v-if="mistake?.field === 'parameters'" class="mistake" role="alert">
      {{ mistake.reason }}
      <pre v-if="mistake.excerpt">{{ mistake.excerpt }}</pre>
    </div>
    <button v-if="mistake?.undeclared?.length" type="button" class="offer" @click="add(mistake.undeclared)">
      Add {{ mistake.undeclared.length > 1 ? "sliders" : "a slider" }} for {{ mistake.undeclared.join(", ") }}
    </button>
    <button v-else type="button" @click="add([''])">Add a parameter</button>
  </div>
</template>
