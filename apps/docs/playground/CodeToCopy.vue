<script setup lang="ts">
import { ref, useTemplateRef, watch } from "vue";

const props = defineProps<{ code: string }>();
const listing = useTemplateRef<HTMLElement>("listing");
const notice = ref("");

watch(
  () => props.code,
  () => {
    notice.value = "";
  },
);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(props.code);
    notice.value = "Copied";
  } catch {
    // A page served over plain HTTP has no clipboard.
    if (listing.value) getSelection()?.selectAllChildren(listing.value);
    notice.value = "Selected: copy it yourself";
  }
}
</script>

<template>
  <div class="code">
    <pre ref="listing">{{ code }}</pre>
    <button type="button" @click="copy">Copy code</button>
    <span aria-live="polite">{{ notice }}</span>
  </div>
</template>
