import { computed, shallowRef, watch } from "vue";
import { copyOf, type Form } from "./form.js";
import {
  describeOptions,
  describeParameters,
  isReplacement,
  merge,
  NO_SETTINGS,
  type Settings,
  settingsOf,
  withParameters,
} from "./settings.js";

/** The edits that may bring a whole formula back, as opposed to typing one that happens to start like it. */
const RETURNS = ["historyUndo", "insertFromPaste"];

const describe = (settings: Settings): string[] => [
  ...describeParameters(settings.parameters),
  ...describeOptions(settings),
];

/**
 * Keeps the settings of one formula from acting on the next. When the formula is replaced they leave the form, and
 * wait here until they are asked for. The form thus holds only what acts, and a link means all that it holds.
 */
export function useLeftOver(form: Form) {
  const aside = shallowRef<{ readonly formula: string; readonly settings: Settings }>();
  /** The names of the parameters that came back because the new formula could not be read without them. */
  const recalled = shallowRef<readonly string[]>([]);
  const kept = computed(() => form.parameters.filter(({ name }) => recalled.value.includes(name)));
  /** A limit may need a parameter that the formula does not, which would then come and go for ever. */
  let releasedFrom: string | undefined;

  // A parameter that is removed and added again is the user's own.
  watch(
    kept,
    (left) => {
      if (left.length < recalled.value.length) recalled.value = left.map(({ name }) => name);
    },
    { flush: "sync" },
  );

  /** To be called before the form takes the new text. */
  function onEdit(text: string, wasSelected: boolean, kind: string): void {
    releasedFrom = undefined;
    if (text === aside.value?.formula && RETURNS.includes(kind)) {
      restore();
    } else if (isReplacement(form.formula, text, wasSelected)) {
      const settings = settingsOf(copyOf(form));
      if (describe(settings).length > 0) aside.value = { formula: form.formula, settings };
      recalled.value = [];
      Object.assign(form, NO_SETTINGS);
    }
  }

  /** Brings back the parameters of these unknown names, without which there is no answer. Tells whether there were any. */
  function recall(names: readonly string[]): boolean {
    if (!aside.value) return false;
    const { formula, settings } = aside.value;
    const wanted = settings.parameters.filter(({ name }) => names.includes(name.trim()));
    if (wanted.length === 0) return false;
    form.parameters = withParameters(form.parameters, wanted);
    recalled.value = [...recalled.value, ...wanted.map(({ name }) => name)];
    const parameters = settings.parameters.filter((each) => !wanted.includes(each));
    aside.value = { formula, settings: { ...settings, parameters } };
    return true;
  }

  /**
   * Sets recalled parameters aside again if they leave the formula no variable, and tells whether there were any. On the
   * way to `p*tan(p)`, the text `p*t` needs `p`, but the whole does not.
   */
  function release(captors: readonly string[]): boolean {
    const unwanted = kept.value.filter(({ name }) => captors.includes(name.trim()));
    if (!aside.value || unwanted.length === 0 || releasedFrom === form.formula) return false;
    releasedFrom = form.formula;
    const { formula, settings } = aside.value;
    form.parameters = form.parameters.filter((each) => !unwanted.includes(each));
    const parameters = withParameters(settings.parameters, unwanted);
    aside.value = { formula, settings: { ...settings, parameters } };
    return true;
  }

  function restore(): void {
    if (aside.value) Object.assign(form, merge(settingsOf(form), aside.value.settings));
    forget();
  }

  function forget(): void {
    aside.value = undefined;
    recalled.value = [];
  }

  return {
    setAside: computed(() => (aside.value ? describe(aside.value.settings) : [])),
    kept: computed(() => describeParameters(kept.value)),
    onEdit,
    recall,
    release,
    restore,
    forget,
  };
}
