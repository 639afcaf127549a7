import { onMounted, onScopeDispose, type Ref, ref, type ShallowRef } from "vue";

/** The width of an element in pixels, as it was when it was last in view. It follows a phone that is turned. */
export function useWidth(element: Readonly<ShallowRef<HTMLElement | null>>): Readonly<Ref<number>> {
  const width = ref(720);
  const resizes = new ResizeObserver(() => {
    width.value = element.value?.clientWidth || width.value;
  });
  onMounted(() => element.value && resizes.observe(element.value));
  onScopeDispose(() => resizes.disconnect());
  return width;
}
