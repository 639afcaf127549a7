<script setup lang="ts">
import { INTERPOLATIONS } from "@quadkit/workbench";
import type { Cure } from "@quadkit/workbench/data";
import { computed, useTemplateRef } from "vue";
import AsRead from "../AsRead.vue";
import TextInput from "../TextInput.vue";
import WeightFields from "../WeightFields.vue";
import ZoomablePicture from "../ZoomablePicture.vue";
import ColumnFields from "./ColumnFields.vue";
import CureList from "./CureList.vue";
import DataOutcomePanel from "./DataOutcomePanel.vue";
import DataPreview from "./DataPreview.vue";
import DataSettings from "./DataSettings.vue";
import DataSource from "./DataSource.vue";
import { blankDataForm, listSettings } from "./form.js";
import GroupsPanel from "./GroupsPanel.vue";
import { useDataForm } from "./use-data-form.js";
import { useDataSolver } from "./use-data-solver.js";
import "./data.css";

const inputs = useDataForm();
const { form, table, isMissing, isStored, dropped, take, load } = inputs;
const frame = useTemplateRef<HTMLElement>("frame");
const { preview, refusal, outcome, groups, isComputing, show, move } = useDataSolver(inputs, frame);
const settingsFold = useTemplateRef("settingsFold");

const inForce = computed(() => listSettings(form));
const account = computed(() => (outcome.value ?? groups.value)?.account ?? []);
const summary = computed(() => {
  if (isMissing.value)
    return "This link holds the settings for a table, but not its rows. Paste or choose the table.";
  if (!table.value) return "Your table stays in this browser. A link holds only the settings.";
  if (isComputing.value) return "Computing…";
  if (refusal.value?.field) return "Correct the marked field.";
  return refusal.value?.reason ?? account.value[0];
});

function apply({ setting, value, isOpen }: Cure): void {
  if (isOpen) settingsFold.value?.focusOn(setting);
  else Object.assign(form.settings, { [setting]: value ?? true });
}
</script>

<template>
  <form class="data" @submit.prevent>
    <DataSource class="data-source" :table @change="take" />
    <div class="data-outcome" :aria-busy="isComputing">
      <DataOutcomePanel v-if="outcome" :outcome />
      <GroupsPanel v-if="groups" :outcome="groups" />
      <p role="status" :class="refusal ? 'failure' : 'remark'">{{ summary }}</p>
      <ul v-if="account.length > 1" class="remark" aria-label="Notes">
        <li v-for="note in account.slice(1)" :key="note">{{ note }}</li>
      </ul>
      <CureList v-if="refusal?.cures?.length" :cures="refusal.cures" @apply="apply" />
      <p v-if="inForce.length > 0" class="remark in-force">
        Set for this table: <b>{{ inForce.join("; ") }}</b>.
        <button type="button" class="inline" @click="load(blankDataForm())">Clear the settings</button>
      </p>
      <p v-else-if="dropped" class="remark dropped">
        The settings of the last table were cleared ({{ listSettings(dropped).join("; ") }}).
        <button type="button" class="inline" @click="load(dropped)">Use them again</button>
      </p>
      <p v-if="!isStored" class="remark doubt" role="alert">
        The browser would not store this table, so it will be lost if you reload or leave the site.
      </p>
    </div>
    <div class="data-fields">
      <DataPreview v-if="preview?.rows.length" :preview />
      <ColumnFields :model-value="form.settings" :preview />
      <div class="fields">
        <TextInput
          v-model="form.problem.a"
          name="a"
          label="From a"
          placeholder="first row"
          :mistake="refusal"
        />
        <TextInput v-model="form.problem.b" name="b" label="To b" placeholder="last row" :mistake="refusal" />
        <div class="field">
          <label for="interpolation">Interpolation</label>
          <select id="interpolation" v-model="form.interpolation">
            <option v-for="name in INTERPOLATIONS" :key="name">{{ name }}</option>
          </select>
        </div>
        <WeightFields :model-value="form.problem" :mistake="refusal" />
      </div>
      <DataSettings ref="settingsFold" :model-value="form.settings" />
      <AsRead v-if="outcome" :reading="outcome.reading" />
    </div>
    <div ref="frame" class="data-picture" :aria-busy="isComputing">
      <ZoomablePicture
        v-if="outcome"
        :picture="outcome.picture"
        description="The data, shaded between the limits, above the errors of interpolation"
        :range="outcome.range"
        @move="move"
        @show="show"
      />
    </div>
  </form>
</template>
