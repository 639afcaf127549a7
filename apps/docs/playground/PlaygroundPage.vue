<script setup lang="ts">
import { withBase } from "vitepress";
import { computed } from "vue";
import DataPanel from "./data/DataPanel.vue";
import FormulaPanel from "./FormulaPanel.vue";
import type { LinkFault } from "./link-fault.js";
import { provideAddress } from "./use-address.js";
import "./playground.css";
import "./parameters.css";
import "./outcomes.css";

const LINK_FAULTS = {
  later: "This link is from a newer playground, and cannot be opened here.",
  damaged:
    "This link is damaged or cut short, so it was not opened. Copy all of it again, or type the integral.",
} satisfies Record<LinkFault, string>;

const address = provideAddress();
const input = computed({ get: () => address.mode.value, set: address.switchTo });
</script>

<template>
  <main class="playground">
    <h1>Playground</h1>
    <p v-if="input === 'data'">
      Paste a <a :href="withBase('/guide/data-files.html')">table</a> from a spreadsheet, or choose a file
      from an instrument or a logger. A limit can be a number, a timestamp or a formula such as 2pi.
    </p>
    <p v-else>
      Every field takes a <a :href="withBase('/guide/formulas.html')">formula</a>, such as 2pi or
      <span class="unbroken">-inf</span>. You can paste a whole
      <a :href="withBase('/guide/pasted-equations.html')">equation</a> in LaTeX. To share an integral, copy
      the address.
    </p>
    <div class="switches" role="radiogroup" aria-label="What to integrate">
      <label><input v-model="input" type="radio" name="input" value="formula">A function</label>
      <label><input v-model="input" type="radio" name="input" value="data">A table of measurements</label>
    </div>
    <p v-if="address.fault.value" class="failure" role="alert">{{ LINK_FAULTS[address.fault.value] }}</p>
    <KeepAlive><DataPanel v-if="input === 'data'" /></KeepAlive>
    <FormulaPanel />
  </main>
</template>
