<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, onMounted, ref, useTemplateRef, watch } from "vue";
import DataPanel from "./data/DataPanel.vue";
import type { Form } from "./form.js";
import OutcomePanel from "./OutcomePanel.vue";
import PresetPicker from "./PresetPicker.vue";
import ProblemFields from "./ProblemFields.vue";
import { useForm } from "./use-form.js";
import { useSolver } from "./use-solver.js";
import "./playground.css";

const BACKEND_NOTES = {
  simd: "The formula was compiled to WebAssembly SIMD.",
  interpreter: "The formula was interpreted, because WebAssembly SIMD is missing or forbidden here.",
};

const outcomes = useTemplateRef<HTMLElement>("outcomes");
const { answer, busy, ask, stop } = useSolver();
const { form, submit } = useForm(compute);
onMounted(() => compute({ ...form }));

const input = ref<"formula" | "data">("formula");
// A link that is followed holds a formula.
watch(
  form,
  () => {
    input.value = "formula";
  },
  { flush: "sync" },
);

/** Pictures are drawn as wide as a column of the grid, so that their text keeps its size on a phone. */
function compute(settled: Form): void {
  if (!outcomes.value) return;
  ask({ form: settled, width: Number.parseFloat(getComputedStyle(outcomes.value).gridTemplateColumns) });
}

const mistake = computed(() => (answer.value?.kind === "mistake" ? answer.value : undefined));
const comparison = computed(() => (answer.value?.kind === "comparison" ? answer.value : undefined));
const summary = computed(() => {
  if (busy.value) return "Computing…";
  if (mistake.value?.field) return "Correct the marked field.";
  return mistake.value?.reason ?? comparison.value?.verdict;
});
</script>

<template>
  <main class="playground">
    <h1>Playground</h1>
    <p>
      Every field takes a <a :href="withBase('/guide/formulas.html')">formula</a>, such as 2pi or
      <span class="unbroken">-inf</span>. The address of this page holds what you type, so you can share it.
    </p>
    <div class="switches" role="radiogroup" aria-label="What to integrate">
      <label><input v-model="input" type="radio" name="input" value="formula">A function</label>
      <label><input v-model="input" type="radio" name="input" value="data">A table of measurements</label>
    </div>
    <KeepAlive><DataPanel v-if="input === 'data'" /></KeepAlive>
    <form v-if="input === 'formula'" @submit.prevent="submit">
      <PresetPicker :form @pick="Object.assign(form, $event)" />
      <ProblemFields :model-value="form" :mistake />
      <div class="actions">
        <button type="submit">Integrate</button>
        <button type="button" :aria-disabled="!busy" @click="busy && stop('Stopped.')">Stop</button>
        <p role="status">{{ summary }}</p>
      </div>
    </form>
    <div ref="outcomes" class="outcomes" :aria-busy="busy">
      <template v-if="input === 'formula'">
        <OutcomePanel v-for="outcome in comparison?.outcomes" :key="outcome.routine" :outcome />
      </template>
    </div>
    <p v-if="comparison && input === 'formula'">{{ BACKEND_NOTES[comparison.backend] }}</p>
  </main>
</template>
