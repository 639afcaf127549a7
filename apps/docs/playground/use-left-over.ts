import { computed, shallowRef } from "vue";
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

  /** To be called before the form takes the new text. */
  function onEdit(text: string, wasSelected: boolean, kind: string): void {
    if (text === aside.value?.formula && RETURNS.includes(kind)) {
      restore();
    } else if (isReplacement(form.formula, text, wasSelected)) {
      const settings = settingsOf(copyOf(form));
      if (describe(settings).length > 0) aside.value = { formula: form.formula, settings };
      recalled.value = [];
      Object.assign(form, NO_SETTINGS);
    }
  }

  /**
   * Brings back the parameters of these unknown names, and tells whether there were any. They cannot change an answer,
   * since without them there is none.
   */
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
    kept: computed(() =>
      describeParameters(form.parameters.filter(({ name }) => recalled.value.includes(name))),
    ),
    onEdit,
    recall,
    restore,
    forget,
  };
}
