<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, onMounted, useTemplateRef } from "vue";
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
    <form @submit.prevent="submit">
      <PresetPicker :form @pick="Object.assign(form, $event)" />
      <ProblemFields :model-value="form" :mistake />
      <div class="actions">
        <button type="submit">Integrate</button>
        <button type="button" :aria-disabled="!busy" @click="busy && stop('Stopped.')">Stop</button>
        <p role="status">{{ summary }}</p>
      </div>
    </form>
    <div ref="outcomes" class="outcomes" :aria-busy="busy">
      <OutcomePanel v-for="outcome in comparison?.outcomes" :key="outcome.routine" :outcome />
    </div>
    <p v-if="comparison">{{ BACKEND_NOTES[comparison.backend] }}</p>
  </main>
</template>
