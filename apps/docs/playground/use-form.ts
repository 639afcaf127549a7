import { onScopeDispose, reactive, watch } from "vue";
import { type Form, fromFragment, toFragment } from "./form.js";
import { PUBLISHED } from "./presets.js";

/** How long typing must pause before the form counts as changed. */
const PAUSE_MILLISECONDS = 200;

const formInUrl = (): Form => fromFragment(location.hash) ?? PUBLISHED[0].form;

/** A form that is kept in the URL. `onChange` runs after each pause in editing, and at once on `submit`. */
export function useForm(onChange: (form: Form) => void) {
  const form = reactive({ ...formInUrl() });
  let pause: ReturnType<typeof setTimeout> | undefined;

  function submit(): void {
    clearTimeout(pause);
    history.replaceState(history.state, "", toFragment(form));
    onChange({ ...form });
  }

  watch(form, () => {
    clearTimeout(pause);
    pause = setTimeout(submit, PAUSE_MILLISECONDS);
  });

  const { pathname } = location;
  function followUrl(): void {
    // Going back to another page of the site changes the fragment too.
    if (location.pathname === pathname) Object.assign(form, formInUrl());
  }

  addEventListener("hashchange", followUrl);
  onScopeDispose(() => {
    clearTimeout(pause);
    removeEventListener("hashchange", followUrl);
  });

  return { form, submit };
}
