<script setup lang="ts">
import CodeToCopy from "./CodeToCopy.vue";

defineProps<{ code?: string; command: string }>();
</script>

<template>
  <div class="recipe">
    <CodeToCopy v-if="code" :code action="Copy code">
      Save it as <code>integral.mjs</code> in a clone of quadkit. Run <code>npm run build</code> once, then
      <code>node integral.mjs</code>.
    </CodeToCopy>
    <CodeToCopy :code="command" action="Copy command" class="command">
      Run it in a clone, in sh, bash or zsh. If quadkit is installed, write <code>quadkit</code> for
      <code>npm start -s --</code>.
    </CodeToCopy>
  </div>
</template>
