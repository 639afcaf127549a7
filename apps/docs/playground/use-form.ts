import { onScopeDispose, reactive, watch } from "vue";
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

  const fill = (given: Form): void => void Object.assign(form, copyOf(given));

  function submit(): void {
    clearTimeout(pause);
    // A link that cannot be opened stays in the address until something is typed.
    if (!address.isUnknown.value || toPairs(form).length > 0) address.save();
    onChange(copyOf(form));
  }

  address.attach("formula", { write: () => toPairs(form), read: (link) => fill(fromAddress(link) ?? BLANK) });
  watch(form, () => {
    clearTimeout(pause);
    pause = setTimeout(submit, PAUSE_MILLISECONDS);
  });
  onScopeDispose(() => clearTimeout(pause));

  return { form, load: (given: Form) => address.step(() => fill(given)), submit };
}
