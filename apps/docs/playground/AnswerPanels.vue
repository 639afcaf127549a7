<script setup lang="ts">
import type { Span } from "@quadkit/workbench/picture";
import { withBase } from "vitepress";
import EquationPanel from "./EquationPanel.vue";
import OutcomePanel from "./OutcomePanel.vue";
import ProofPanel from "./ProofPanel.vue";
import type { Comparison, OverRegion } from "./protocol.js";
import RegionPanel from "./RegionPanel.vue";
import type { Move } from "./view.js";

const BACKEND_NOTES = {
  simd: "The formula was compiled to WebAssembly SIMD.",
  interpreter: "The formula was interpreted, because WebAssembly SIMD is missing or forbidden here.",
};

defineProps<{ findings: Comparison | OverRegion }>();
defineEmits<{ pick: [integral: number]; move: [by: Move]; show: [window?: Span] }>();
</script>

<template>
  <EquationPanel
    v-if="findings.whole"
    :whole="findings.whole"
    :shown="findings.shown"
    @pick="$emit('pick', $event)"
  />
  <RegionPanel v-if="findings.kind === 'region'" :outcome="findings.outcome" />
  <template v-else>
    <ProofPanel :proof="findings.proof" />
    <OutcomePanel
      v-for="(outcome, i) in findings.outcomes"
      :key="outcome.routine"
      :outcome
      :standing="findings.verdict.standings[i]"
      :range="findings.range"
      @move="$emit('move', $event)"
      @show="$emit('show', $event)"
    />
  </template>
  <div class="notes">
    <template v-if="findings.kind === 'comparison'">
      <p>
        A routine evaluates the formula at sample points, and cuts the range into intervals until its estimate
        of the error is small enough. It can
        <a :href="withBase('/guide/what-quad-can-miss.html')">miss</a> what lies between its samples.
      </p>
      <p>
        To zoom a plot, pinch it, double-click it, or click it and turn the wheel. To move it, drag with the
        mouse or two fingers. The keys are + − ← → and 0 to reset.
      </p>
    </template>
    <p>{{ BACKEND_NOTES[findings.backend] }}</p>
  </div>
</template>
