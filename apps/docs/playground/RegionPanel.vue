<script setup lang="ts">
import { withBase } from "vitepress";
import type { RegionOutcome } from "./protocol.js";
import RecipeToCopy from "./RecipeToCopy.vue";
import StillPicture from "./StillPicture.vue";
import { COLOURS, standingOf } from "./wording.js";

defineProps<{ outcome: RegionOutcome }>();
</script>

<template>
  <section class="wide" aria-label="cubature">
    <h2>
      cubature
      <small>for <a :href="withBase('/guide/several-dimensions.html')">several variables</a></small>
    </h2>
    <div v-if="outcome.picture">
      <StillPicture
        :picture="outcome.picture"
        description="The region, coloured by the integrand, with the parts into which it was cut"
      />
      <p class="legend">The lines show the parts into which the region was cut.</p>
    </div>
    <div class="beside">
      <dl>
        <dt>value</dt>
        <dd class="value">{{ outcome.value }}</dd>
        <dt>error</dt>
        <dd>{{ outcome.error }}</dd>
        <dt>status</dt>
        <dd :class="COLOURS[standingOf(outcome.status)]">{{ outcome.status }}</dd>
        <dt>evaluations</dt>
        <dd>{{ outcome.evaluations }}</dd>
        <dt>method</dt>
        <dd>{{ outcome.method }}</dd>
        <dt>message</dt>
        <dd>{{ outcome.message }}</dd>
        <dt>region</dt>
        <dd><div v-for="range in outcome.region" :key="range">{{ range }}</div></dd>
      </dl>
      <p v-if="!outcome.picture" class="caption">Only a region in two variables is drawn.</p>
      <RecipeToCopy v-else :code="outcome.code" :command="outcome.command" />
    </div>
    <RecipeToCopy v-if="!outcome.picture" :code="outcome.code" :command="outcome.command" />
  </section>
</template>
