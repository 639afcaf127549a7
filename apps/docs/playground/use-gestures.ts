import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { onMounted, type ShallowRef } from "vue";
import type { Move } from "./view.js";

/** The most that one notch of a wheel zooms, as a power of two. */
const WHEEL_STEP = 0.5;

/** Turns dragging, pinching, the wheel and a double click on an element into moves of the window that it spans. */
export function useGestures(
  target: Readonly<ShallowRef<HTMLElement | null>>,
  onMove: (by: Move) => void,
): void {
  onMounted(() => {
    const element = target.value;
    if (!element) return;
    let previous = zoomIdentity;
    const behaviour = zoom<HTMLElement, unknown>()
      .duration(0)
      .touchable(true)
      .filter((event: Event) => isMeantForPlot(event, element))
      .wheelDelta(({ deltaY, deltaMode, ctrlKey }: WheelEvent) => {
        // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
        const step = -deltaY * (deltaMode ? 0.2 : ctrlKey ? 0.02 : 0.005);
        return Math.max(-WHEEL_STEP, Math.min(WHEEL_STEP, step));
      })
      .on("start", () => element.focus({ preventScroll: true }))
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const width = element.clientWidth;
        const [start, end] = [0, width].map((x) => previous.applyX(transform.invertX(x)) / width);
        previous = transform;
        onMove([start, end]);
      });
    select(element).call(behaviour);
  });
}

/** One finger, and the wheel over a plot that has not been clicked, still scroll the page. */
function isMeantForPlot(event: Event, element: HTMLElement): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || document.activeElement === element;
  if (event instanceof MouseEvent) return event.button === 0;
  return (event as TouchEvent).touches.length > 1;
}
