<script setup lang="ts">
import type { WholeOutcome } from "./protocol.js";
import RecipeToCopy from "./RecipeToCopy.vue";

const COLOURS = { agrees: "success", differs: "failure", unchecked: "doubt" };

defineProps<{ whole: WholeOutcome; shown: number }>();
const emit = defineEmits<{ pick: [integral: number] }>();

const pick = ({ target }: Event): void => emit("pick", (target as HTMLSelectElement).selectedIndex);
</script>

<template>
  <section class="equation" aria-label="equation">
    <h2>equation <small>the value of the whole</small></h2>
    <dl>
      <dt>value</dt>
      <dd class="value">{{ whole.value }}</dd>
      <dt>error</dt>
      <dd>{{ whole.error }}</dd>
      <dt>status</dt>
      <dd :class="whole.status === 'ok' ? 'success' : 'failure'">{{ whole.status }}</dd>
      <dt>message</dt>
      <dd>{{ whole.message }}</dd>
      <template v-for="(claim, i) in whole.claims" :key="i">
        <dt>claim</dt>
        <dd>
          <code>{{ claim.text }}</code> <span :class="COLOURS[claim.verdict]">{{ claim.message }}</span>
        </dd>
      </template>
    </dl>
    <RecipeToCopy :code="whole.code" :command="whole.command" />
    <label v-if="whole.integrals.length > 1">
      Shown below
      <select @change="pick">
        <option v-for="(integral, i) in whole.integrals" :key="i" :selected="i === shown">
          {{ integral }}
        </option>
      </select>
    </label>
    <p v-else-if="whole.code">Shown below is the {{ whole.integrals[0] }}, on its own.</p>
  </section>
</template>
