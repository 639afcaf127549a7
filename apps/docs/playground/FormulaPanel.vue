<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef, useTemplateRef, watch } from "vue";
import AnswerPanels from "./AnswerPanels.vue";
import AsRead from "./AsRead.vue";
import BriefAnswer from "./BriefAnswer.vue";
import CautionList from "./CautionList.vue";
import { BLANK, copyOf } from "./form.js";
import OptionFields from "./OptionFields.vue";
import ParameterFields from "./ParameterFields.vue";
import PresetPicker from "./PresetPicker.vue";
import ProblemFields from "./ProblemFields.vue";
import type { Survey } from "./protocol.js";
import { withoutVariable, withVariable } from "./ranges.js";
import SweepPanel from "./sweep/SweepPanel.vue";
import { useSweep } from "./sweep/use-sweep.js";
import { useAddress } from "./use-address.js";
import { useColumnWidth } from "./use-column-width.js";
import { useFocus } from "./use-focus.js";
import { useForm } from "./use-form.js";
import { useLeftOver } from "./use-left-over.js";
import { useSolver } from "./use-solver.js";
import { withField } from "./wording.js";

/** Work that ends sooner is not announced, or the verdict would flicker under a slider or a zoom. */
const QUIET_MILLISECONDS = 300;

const address = useAddress();
const pictureWidth = useColumnWidth(useTemplateRef<HTMLElement>("outcomes"), () => {
  solver.redraw();
  sweep.redraw();
});
const solver = useSolver(pictureWidth);
const { findings, comparison, reading, busy } = solver;
/** The form that a faulty link leaves blank is no mistake of the user's. */
const mistake = computed(() => (address.fault.value ? undefined : solver.mistake.value));
const sweep = reactive(useSweep(pictureWidth));
const { form, loads, load, submit, computeNow, annotate } = useForm(address, (changed) => {
  solver.compute(changed);
  sweep.compute(changed);
});
const leftOver = reactive(useLeftOver(form));
const isShown = computed(() => address.mode.value === "formula");

onMounted(() =>
  watch(isShown, () => (isShown.value ? submit() : sweep.compute(BLANK)), { immediate: true, flush: "post" }),
);
watch(loads, leftOver.forget);

const ends = shallowRef<Survey["ends"]>();
watch([reading, mistake], ([read, wrong]) => {
  ends.value = (read ?? wrong)?.ends ?? ends.value;
});

watch(reading, (read) => {
  if (read?.formula !== form.formula) return;
  // The limits of a pasted integral become the form's, so that those on screen stay when it is replaced.
  if (read.limits) annotate(read.limits);
  if (leftOver.release(read.captors)) computeNow();
});

watch(mistake, (wrong) => {
  if (wrong?.undeclared && wrong.formula === form.formula && leftOver.recall(wrong.undeclared)) computeNow();
});

const isSlow = ref(false);
watch([busy, findings], ([isBusy], _, onCleanup) => {
  isSlow.value = isBusy && !findings.value;
  if (!isBusy) return;
  const quiet = setTimeout(() => {
    isSlow.value = true;
  }, QUIET_MILLISECONDS);
  onCleanup(() => clearTimeout(quiet));
});

/** A mistake that the integral has too is shown at its own field. */
const sweepMistake = computed(() => {
  if (sweep.mistake?.field === "sweep") return sweep.mistake.reason;
  return sweep.mistake && findings.value && !sweep.busy ? withField(sweep.mistake) : undefined;
});

const summary = computed(() => {
  if (isSlow.value) return "Computing…";
  if (mistake.value?.field) return "Correct the marked field.";
  return mistake.value?.reason ?? findings.value?.headline;
});

function integrate(): void {
  submit();
  sweep.compute(copyOf(form), true);
}

function stop(): void {
  if (busy.value) solver.stop("Stopped.");
  if (sweep.busy) sweep.stop("Stopped.");
}

const thenFocus = useFocus(useTemplateRef<HTMLElement>("frame"));

function free(parameter: string): void {
  const parameters = form.parameters.filter(({ name }) => name.trim() !== parameter);
  thenFocus("[type=submit]", () => Object.assign(form, { parameters }));
}

function addVariable(): void {
  const limits = withVariable(form, reading.value?.variable, mistake.value?.undeclared?.[0]);
  thenFocus(".range .name", () => Object.assign(form, limits));
}

function removeVariable(index: number): void {
  if (index >= 0) thenFocus(".add-variable", () => Object.assign(form, withoutVariable(form, index)));
}
</script>

<template>
  <template v-if="isShown">
    <form ref="frame" @submit.prevent="integrate">
      <PresetPicker :form @pick="load" />
      <ProblemFields
        :model-value="form"
        :is-fixed="reading?.limits !== undefined"
        :mistake
        @edit="leftOver.onEdit"
        @remove="removeVariable"
      >
        <BriefAnswer :brief="findings?.brief" :is-slow :has-mistake="mistake?.field !== undefined" />
      </ProblemFields>
      <CautionList
        :reading
        :set-aside="leftOver.setAside"
        :kept="leftOver.kept"
        @restore="thenFocus('[type=submit]', leftOver.restore)"
        @forget="thenFocus('[type=submit]', leftOver.forget)"
        @free="free"
        @drop="(idle) => removeVariable(form.over.findIndex(({ name }) => name.trim() === idle))"
      />
      <AsRead :reading />
      <ParameterFields
        v-model="form.parameters"
        :reading
        :mistake
        :ends
        :sweep-mistake="sweepMistake"
        @slide="computeNow"
      >
        <button v-if="!reading?.limits" type="button" class="add-variable" @click="addVariable">
          Add a variable
        </button>
      </ParameterFields>
      <OptionFields :model-value="form" :mistake />
      <div class="actions">
        <button type="submit">Integrate</button>
        <button type="button" :aria-disabled="!isSlow && !sweep.busy" @click="stop">Stop</button>
        <p role="status">{{ summary }}</p>
      </div>
      <p v-if="comparison?.verdict.reason" class="reason" :aria-busy="isSlow">
        {{ comparison.verdict.reason }}
      </p>
    </form>
    <div v-if="sweep.isShown" class="outcomes">
      <SweepPanel :outcome="sweep.outcome" :is-stale="sweep.isStale" :interruption="sweep.interruption" />
    </div>
    <div ref="outcomes" class="outcomes" :aria-busy="isSlow">
      <AnswerPanels v-if="findings" :findings @pick="solver.pick" @move="solver.move" @show="solver.show" />
    </div>
  </template>
</template>
