<script setup lang="ts">
import type { Span } from "@quadkit/workbench/picture";
import { computed } from "vue";
import type { Outcome, Standing } from "./protocol.js";
import RecipeToCopy from "./RecipeToCopy.vue";
import type { Move } from "./view.js";
import { COLOURS, statusInLightOf } from "./wording.js";
import ZoomablePicture from "./ZoomablePicture.vue";

const props = defineProps<{ outcome: Outcome; standing: Standing; range: Span }>();
defineEmits<{ move: [by: Move]; show: [window?: Span] }>();

const samples = computed(() => {
  const { inView, evaluations } = props.outcome;
  if (inView === undefined) return "too many samples to mark";
  return inView < evaluations ? `${inView} of ${evaluations} samples in view` : `${inView} samples`;
});
</script>

<template>
  <section class="outcome" :aria-label="outcome.routine">
    <h2>
      {{ outcome.routine }}
      <small>{{
        outcome.routine === "quad" ? "the one to use by default" : "a classical routine, to compare"
      }}</small>
    </h2>
    <dl>
      <dt>value</dt>
      <dd class="value" :class="standing">{{ outcome.value }}</dd>
      <dt>error</dt>
      <dd>{{ outcome.error }}</dd>
      <dt>status</dt>
      <dd :class="COLOURS[standing]">{{ statusInLightOf(outcome.status, standing) }}</dd>
      <dt>evaluations</dt>
      <dd>{{ outcome.evaluations }}</dd>
      <dt>intervals</dt>
      <dd>{{ outcome.intervals }}</dd>
      <template v-if="standing !== 'wrong'">
        <dt>message</dt>
        <dd class="message">{{ outcome.message }}</dd>
      </template>
    </dl>
    <div>
      <ZoomablePicture
        :picture="outcome.picture"
        :description="`The integrand with the samples and intervals of ${outcome.routine}, above their errors`"
        :range
        @move="$emit('move', $event)"
        @show="$emit('show', $event)"
      />
      <p class="legend">
        <span class="key-sample">{{ samples }}</span><span class="key-edge">edge of an interval</span>
      </p>
    </div>
    <RecipeToCopy :code="outcome.code" :command="outcome.command" />
  </section>
</template>
