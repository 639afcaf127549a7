<script setup lang="ts">
import { MOST_BYTES } from "@quadkit/workbench";
import { computed, ref, watch } from "vue";
import type { Table } from "./table.js";

/** In characters. The box would choke on more. */
const LONGEST_SHOWN = 200_000;

const EXAMPLE = "time,speed\n0,0\n1,3\n2,8\n4,12\n6,10\n";

const props = defineProps<{ table?: Table }>();
const emit = defineEmits<{ change: [table: Table | undefined, overwritten?: string] }>();
const text = ref("");
const complaint = ref("");
/** The file that is being read, unless something newer has been given. */
let awaited: File | undefined;

watch(
  () => props.table,
  (table) => {
    if (table || text.value.trim())
      text.value = typeof table?.source === "string" && !table.name ? table.source : "";
    complaint.value = "";
    awaited = undefined;
  },
  { immediate: true },
);

const placeholder = computed(() =>
  props.table?.name
    ? "Paste or drop another table here"
    : "Paste two columns here, or drop a CSV or JCAMP-DX file",
);

/** What the edit under way takes the place of. A script's edit gives no notice, and counts as replacing it all. */
let selected: string | undefined;

function noteSelection({ target }: Event): void {
  const { value, selectionStart, selectionEnd } = target as HTMLTextAreaElement;
  selected = value.slice(selectionStart, selectionEnd);
}

function type(): void {
  const all = typeof props.table?.source === "string" ? props.table.source : "";
  emit("change", text.value.trim() ? { source: text.value } : undefined, selected ?? all);
  selected = undefined;
}

function paste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData("text") ?? "";
  if (pasted.length <= LONGEST_SHOWN || !(event.target instanceof HTMLTextAreaElement)) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = event.target;
  const source = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
  const overwritten = value.slice(selectionStart, selectionEnd);
  emit("change", { source, name: "a paste that is too large to edit here" }, overwritten);
}

async function take(file: File): Promise<void> {
  awaited = file;
  const isTooLarge = file.size > MOST_BYTES;
  const bytes = isTooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
  if (awaited !== file) return;
  if (bytes) return emit("change", { source: new Uint8Array(bytes), name: file.name });
  const fault = isTooLarge ? `is larger than the limit of ${MOST_BYTES / 1e6} MB` : "cannot be read";
  complaint.value = `${file.name} ${fault}.${props.table ? " The table before it is still in use." : ""}`;
}

function drop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  take(file);
}

function choose({ target }: Event): void {
  if (!(target instanceof HTMLInputElement && target.files?.[0])) return;
  take(target.files[0]);
  // So that the same file can be chosen again once it is corrected.
  target.value = "";
}
</script>

<template>
  <div class="field">
    <label for="data">Data</label>
    <textarea
      id="data"
      v-model="text"
      :rows="table?.name ? 2 : 6"
      wrap="off"
      autocapitalize="off"
      spellcheck="false"
      :placeholder
      @beforeinput="noteSelection"
      @input="type"
      @paste="paste"
      @dragover.prevent
      @drop="drop"
    />
    <div class="file">
      <label class="button">Choose a file<input type="file" @change="choose"></label>
      <button v-if="!table" type="button" @click="emit('change', { source: EXAMPLE })">Try an example</button>
      <span v-if="table?.name">Using {{ table.name }}</span>
    </div>
    <p v-if="complaint" class="mistake" role="alert">{{ complaint }}</p>
  </div>
</template>
