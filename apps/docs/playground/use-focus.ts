import { nextTick, type ShallowRef } from "vue";

/** For a button that goes away when it is pressed, and would take the keyboard's place with it, or that adds a field. */
export function useFocus(frame: Readonly<ShallowRef<HTMLElement | null>>) {
  /** Makes the change, and then focuses the last element in the frame that matches. */
  return async function thenFocus(selector: string, change: () => void): Promise<void> {
    change();
    await nextTick();
    [...(frame.value?.querySelectorAll<HTMLElement>(selector) ?? [])].at(-1)?.focus();
  };
}
