<script setup lang="ts">
import type { Preview, Role } from "@quadkit/workbench/data";
import { computed, useTemplateRef, watch } from "vue";

const ROLE_NAMES = { x: "x", y: "y", by: "group" } satisfies Record<Role, string>;

/** Of a wider table, only those that are in use follow. */
const MOST_COLUMNS = 40;

const props = defineProps<{ preview: Preview }>();
const columns = computed(() =>
  props.preview.columns
    .map((column, i) => ({ ...column, i }))
    .filter(({ role, i }) => role || i < MOST_COLUMNS),
);
const title = computed(() => (columns.value.length > 0 ? "First rows, as read" : "First lines"));
const frame = useTemplateRef<HTMLElement>("frame");

/** In a wide table, the column that is integrated may lie beyond the edge. */
function revealY(): void {
  const heading = frame.value?.querySelector<HTMLElement>("th.y");
  if (frame.value && heading)
    frame.value.scrollLeft = heading.offsetLeft + heading.offsetWidth - frame.value.clientWidth;
}
watch([frame, () => props.preview.columns.findIndex(({ role }) => role === "y")], revealY, { flush: "post" });
</script>

<template>
  <div>
    <p class="caption">{{ title }}</p>
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and so needs the focus -->
    <section ref="frame" class="preview" :aria-label="title" tabindex="0">
      <table>
        <thead v-if="columns.length > 0">
          <tr>
            <th class="line" scope="col">line</th>
            <th v-for="{ name, role, i } in columns" :key="i" :class="[role, { used: role }]" scope="col">
              <b v-if="role">{{ ROLE_NAMES[role] }}</b>
              {{ name || `column ${i + 1}` }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ line, cells }, row) in preview.rows" :key="row">
            <td class="line">{{ line }}</td>
            <td v-for="{ role, i } in columns" :key="i" :class="{ used: role }">{{ cells[i] }}</td>
            <td v-if="columns.length === 0">{{ cells[0] }}</td>
          </tr>
        </tbody>
      </table>
    </section>
  </div>
</template>
