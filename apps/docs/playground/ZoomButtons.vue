<script setup lang="ts">
import type { Span } from "@quadkit/workbench/picture";
import { MOVES, type Move } from "./view.js";

defineProps<{ range: Span }>();
defineEmits<{ move: [by: Move]; show: [window?: Span] }>();
</script>

<template>
  <div class="zoom-buttons">
    <button type="button" aria-label="Zoom in" @click="$emit('move', MOVES.in)">+</button>
    <button type="button" aria-label="Zoom out" @click="$emit('move', MOVES.out)">−</button>
    <button type="button" aria-label="Move left" @click="$emit('move', MOVES.left)">←</button>
    <button type="button" aria-label="Move right" @click="$emit('move', MOVES.right)">→</button>
    <button type="button" aria-label="Reset zoom" @click="$emit('show')">Reset</button>
    <button v-if="range.every(Number.isFinite)" type="button" @click="$emit('show', range)">
      Whole range
    </button>
  </div>
</template>
