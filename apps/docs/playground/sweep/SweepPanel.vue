<script setup lang="ts">
import { computed, ref, watchEffect } from "vue";
import RecipeToCopy from "../RecipeToCopy.vue";
import StillPicture from "../StillPicture.vue";
import type { SweepOutcome } from "./protocol.js";

/** `outcome` is absent until the first rows have come. `interruption` says why the rest never will. */
const props = defineProps<{ outcome?: SweepOutcome; isStale: boolean; interruption?: string }>();

const rows = (count: number): string => `${count} ${count === 1 ? "row" : "rows"}`;

const account = computed(() => {
  const { outcome, isStale, interruption } = props;
  if (!outcome || isStale) return interruption ?? "Computing…";
  const { isPartial, done, count, failed, disputed } = outcome;
  return [
    ...(isPartial
      ? [`${interruption ?? "Computing…"} ${done} of ${rows(count)} ${done === 1 ? "is" : "are"} done.`]
      : []),
    ...(failed > 0 ? [`${failed} of ${rows(done)} failed.`] : []),
    ...(failed === 0 && !isPartial ? [count === 1 ? "The one row is ok." : `All ${count} rows are ok.`] : []),
    ...(disputed > 0 ? [`The claim differs in ${rows(disputed)}.`] : []),
  ].join(" ");
});

const download = ref<string>();
watchEffect((onCleanup) => {
  const url = props.outcome && !props.isStale ? URL.createObjectURL(props.outcome.csv) : undefined;
  download.value = url;
  onCleanup(() => url && URL.revokeObjectURL(url));
});
</script>

<template>
  <section class="wide sweep" aria-label="sweep">
    <h2>sweep <small v-if="outcome">the integral against {{ outcome.name }}</small></h2>
    <StillPicture
      v-if="outcome"
      :picture="outcome.picture"
      :description="`The integral against ${outcome.name}, above its errors`"
      :aria-busy="isStale"
    />
    <div class="beside">
      <div class="actions">
        <p class="account" :aria-live="outcome?.isPartial ? 'off' : 'polite'">{{ account }}</p>
        <a v-if="download" class="button" :href="download" download="sweep.csv"
          >Download CSV{{ outcome?.isPartial ? " so far" : "" }}</a
        >
      </div>
      <table v-if="outcome?.failed" :aria-busy="isStale">
        <caption class="caption">
          {{
            outcome.failed > outcome.failures.length
              ? "The first rows that failed. The CSV has them all."
              : "The rows that failed"
          }}
        </caption>
        <tr>
          <th scope="col">{{ outcome.name }}</th>
          <th scope="col">status and message</th>
        </tr>
        <tr v-for="(row, i) in outcome.failures" :key="i">
          <th scope="row">{{ row.at }}</th>
          <td><span class="failure">{{ row.status }}</span>: {{ row.message }}</td>
        </tr>
      </table>
    </div>
    <RecipeToCopy v-if="outcome" :code="outcome.code" :command="outcome.command" :aria-busy="isStale" />
  </section>
</template>
