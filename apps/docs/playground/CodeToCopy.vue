<script setup lang="ts">
import { ref, useTemplateRef, watch } from "vue";

const props = defineProps<{ code: string; action: string }>();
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
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do -->
    <pre ref="listing" tabindex="0">{{ code }}</pre>
    <div class="copy">
      <button type="button" @click="copy">{{ action }}</button>
      <p class="caption"><slot /> <strong aria-live="polite">{{ notice }}</strong></p>
    </div>
  </div>
</template>
