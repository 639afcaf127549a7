<script setup lang="ts">
import type { GroupsOutcome } from "./protocol.js";

defineProps<{ outcome: GroupsOutcome }>();
</script>

<template>
  <section class="groups" aria-label="Integrals of the groups">
    <table>
      <thead>
        <tr>
          <th v-for="(name, i) in outcome.columns" :key="i" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[ group, ...cells ] in outcome.rows" :key="group">
          <th scope="row">{{ group }}</th>
          <td v-for="(cell, i) in cells" :key="i">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
