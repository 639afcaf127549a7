import type { Span } from "@quadkit/workbench/picture";
import { type Ref, shallowRef } from "vue";
import type { View } from "./protocol.js";
import { fitWindow, type Move, moveWindow } from "./view.js";

/** The window that the user has chosen, which may be ahead of the one that is `drawn`. */
export function useView(drawn: Readonly<Ref<View | undefined>>, redraw: () => void) {
  const chosen = shallowRef<Span>();

  /** Without a window, goes back to the first view. */
  function show(window?: Span): void {
    chosen.value = window;
    redraw();
  }

  function move(by: Move): void {
    if (!drawn.value) return;
    const { window, range } = drawn.value;
    show(moveWindow(fitWindow(chosen.value ?? window, range), by, range));
  }

  return { chosen, show, move };
}
