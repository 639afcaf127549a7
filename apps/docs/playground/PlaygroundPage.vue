<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, onMounted, onScopeDispose, ref, useTemplateRef, watch } from "vue";
import AsRead from "./AsRead.vue";
import DataPanel from "./data/DataPanel.vue";
import EquationPanel from "./EquationPanel.vue";
import { copyOf } from "./form.js";
import OptionFields from "./OptionFields.vue";
import OutcomePanel from "./OutcomePanel.vue";
import ParameterFields from "./ParameterFields.vue";
import PresetPicker from "./PresetPicker.vue";
import ProblemFields from "./ProblemFields.vue";
import ProofPanel from "./ProofPanel.vue";
import { provideAddress } from "./use-address.js";
import { useForm } from "./use-form.js";
import { useSolver } from "./use-solver.js";
import "./playground.css";
import "./parameters.css";
import "./outcomes.css";

const BACKEND_NOTES = {
  simd: "The formula was compiled to WebAssembly SIMD.",
  interpreter: "The formula was interpreted, because WebAssembly SIMD is missing or forbidden here.",
};

/** Work that ends sooner is not announced, or the verdict would flicker under a slider or a zoom. */
const QUIET_MILLISECONDS = 300;

const outcomes = useTemplateRef<HTMLElement>("outcomes");
const { comparison, mistake, reading, busy, compute, redraw, show, move, pick, stop } =
  useSolver(pictureWidth);
const address = provideAddress();
const { form, load, submit } = useForm(address, compute);
const input = computed({ get: () => address.mode.value, set: address.switchTo });

let drawnWidth = 0;
const resizes = new ResizeObserver(() => {
  if (pictureWidth() !== drawnWidth) redraw();
  drawnWidth = pictureWidth();
});
onMounted(() => {
  submit();
  if (outcomes.value) resizes.observe(outcomes.value);
});
onScopeDispose(() => resizes.disconnect());

/** Pictures are drawn as wide as a column of the grid, so that their text keeps its size on a phone. */
function pictureWidth(): number {
  return outcomes.value ? Number.parseFloat(getComputedStyle(outcomes.value).gridTemplateColumns) : 0;
}

const isSlow = ref(false);
watch([busy, comparison], ([isBusy], _, onCleanup) => {
  isSlow.value = isBusy && !comparison.value;
  if (!isBusy) return;
  const quiet = setTimeout(() => {
    isSlow.value = true;
  }, QUIET_MILLISECONDS);
  onCleanup(() => clearTimeout(quiet));
});

const summary = computed(() => {
  if (address.isUnknown.value) return "This link is from a newer playground, and cannot be opened here.";
  if (isSlow.value) return "Computing…";
  if (mistake.value?.field) return "Correct the marked field.";
  return mistake.value?.reason ?? comparison.value?.headline;
});
</script>

<template>
  <main class="playground">
    <h1>Playground</h1>
    <p>
      Every field takes a <a :href="withBase('/guide/formulas.html')">formula</a>, such as 2pi or
      <span class="unbroken">-inf</span>. You can paste a whole
      <a :href="withBase('/guide/pasted-equations.html')">equation</a> in LaTeX. To share an integral, copy
      the address.
    </p>
    <div class="switches" role="radiogroup" aria-label="What to integrate">
      <label><input v-model="input" type="radio" name="input" value="formula">A function</label>
      <label><input v-model="input" type="radio" name="input" value="data">A table of measurements</label>
    </div>
    <KeepAlive><DataPanel v-if="input === 'data'" /></KeepAlive>
    <form v-if="input === 'formula'" @submit.prevent="submit">
      <PresetPicker :form @pick="load" />
      <ProblemFields :model-value="form" :limits="reading?.limits" :mistake />
      <AsRead :reading />
      <ParameterFields v-model="form.parameters" :reading :mistake @slide="compute(copyOf(form))" />
      <OptionFields :model-value="form" :mistake />
      <div class="actions">
        <button type="submit">Integrate</button>
        <button type="button" :aria-disabled="!isSlow" @click="busy && stop('Stopped.')">Stop</button>
        <p role="status">{{ summary }}</p>
      </div>
      <p v-if="comparison?.verdict.reason" class="reason" :aria-busy="isSlow">
        {{ comparison.verdict.reason }}
      </p>
    </form>
    <div ref="outcomes" class="outcomes" :aria-busy="isSlow">
      <template v-if="comparison && input === 'formula'">
        <EquationPanel
          v-if="comparison.whole"
          :whole="comparison.whole"
          :shown="comparison.shown"
          @pick="pick"
        />
        <ProofPanel :proof="comparison.proof" />
        <OutcomePanel
          v-for="(outcome, i) in comparison.outcomes"
          :key="outcome.routine"
          :outcome
          :standing="comparison.verdict.standings[i]"
          :range="comparison.range"
          @move="move"
          @show="show"
        />
      </template>
    </div>
    <div v-if="comparison && input === 'formula'" class="notes">
      <p>
        A routine evaluates the formula at sample points, and cuts the range into intervals until its estimate
        of the error is small enough. It can
        <a :href="withBase('/guide/what-quad-can-miss.html')">miss</a> what lies between its samples.
      </p>
      <p>
        To zoom a plot, pinch it, double-click it, or click it and turn the wheel. To move it, drag with the
        mouse or two fingers. The keys are + − ← → and 0 to reset.
      </p>
      <p>{{ BACKEND_NOTES[comparison.backend] }}</p>
    </div>
  </main>
</template>
