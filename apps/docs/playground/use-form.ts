import { onScopeDispose, reactive, ref, watch } from "vue";
import { BLANK, copyOf, type Form } from "./form.js";
import { fromAddress, toPairs } from "./link.js";
import { SIMPLE } from "./presets.js";
import type { Address } from "./use-address.js";

/** How long typing must pause before the form counts as changed. */
const PAUSE_MILLISECONDS = 200;

/** A form that is kept in the address. `onChange` runs after each pause in editing, and at once on `submit`. */
export function useForm(address: Address, onChange: (form: Form) => void) {
  const form = reactive(copyOf(SIMPLE[0].form));
  let pause: ReturnType<typeof setTimeout> | undefined;
  let submitted = "";
  /** How many whole forms have been put in, from examples and links. */
  const loads = ref(0);

  function fill(given: Form): void {
    Object.assign(form, copyOf(given));
    loads.value++;
  }

  /** For a slider, which cannot wait for a pause. The address can, since a browser limits how often it changes. */
  function computeNow(): void {
    submitted = JSON.stringify(form);
    onChange(copyOf(form));
  }

  function save(): void {
    // A link that cannot be opened stays in the address until something is typed.
    if (!address.fault.value || toPairs(form).length > 0) address.save();
  }

  function submit(): void {
    clearTimeout(pause);
    save();
    computeNow();
  }

  /** Writes into the form what has no bearing on its answer, which therefore is not asked for again. */
  function annotate(fields: Partial<Form>): void {
    const wasSubmitted = JSON.stringify(form) === submitted;
    Object.assign(form, fields);
    if (wasSubmitted) submitted = JSON.stringify(form);
  }

  function settle(): void {
    if (JSON.stringify(form) === submitted) save();
    else submit();
  }

  address.attach("formula", { write: () => toPairs(form), read: (link) => fill(fromAddress(link) ?? BLANK) });
  watch(form, () => {
    clearTimeout(pause);
    pause = setTimeout(settle, PAUSE_MILLISECONDS);
  });
  onScopeDispose(() => clearTimeout(pause));

  return {
    form,
    loads,
    load: (given: Form) => address.step(() => fill(given)),
    submit,
    computeNow,
    annotate,
  };
}
