import { reactive, ref, shallowRef } from "vue";
import { useAddress } from "../use-address.js";
import { blankDataForm, copyOfDataForm, type DataForm, listSettings } from "./form.js";
import { dataFormIn, tableIdIn, toDataPairs } from "./link.js";
import { keep, lacksStorage, newId, recall } from "./store.js";
import { isEditOf, type Table } from "./table.js";

/**
 * A table and its settings, which come and go together: another table starts with none, as a step that Back undoes.
 * The address holds the settings and the table's id. `publish` writes them there.
 */
export function useDataForm() {
  const form = reactive(blankDataForm());
  const table = shallowRef<Table>();
  const id = ref<string>();
  /** Whether the address names a table that this browser does not have. */
  const isMissing = ref(false);
  const isStored = ref(true);
  /** The settings that went with the table before this one. */
  const dropped = shallowRef<DataForm>();
  /** Whether the table came from storage, where another tab may rely on it. An edit then goes to a copy. */
  let isBorrowed = false;

  const address = useAddress();
  address.attach("data", { write: () => toDataPairs(form, id.value), read: follow });

  async function follow(link: string): Promise<void> {
    fill(dataFormIn(link) ?? blankDataForm());
    const linked = tableIdIn(link);
    if (linked === id.value) return;
    hold(linked, undefined);
    const found = linked === undefined ? undefined : await recall(linked);
    if (linked === undefined || linked !== id.value) return;
    table.value = found;
    isBorrowed = true;
    isMissing.value = !found;
    if (lacksStorage(linked)) await store();
  }

  function fill(given: DataForm): void {
    Object.assign(form, given);
    dropped.value = undefined;
  }

  function hold(nextId: string | undefined, next: Table | undefined): void {
    [id.value, table.value, isMissing.value, isStored.value] = [nextId, next, false, true];
    isBorrowed = false;
  }

  /** Takes a table in place of the current one. Settings made before there was any, as by a link, are for the first. */
  async function take(next: Table | undefined, overwritten?: string): Promise<void> {
    const previous = table.value;
    const isEdit = previous && next && isEditOf(previous, next, overwritten);
    if (!previous || (isEdit && isBorrowed)) {
      hold(next && newId(), next);
      address.save();
    } else if (isEdit) {
      table.value = next;
    } else {
      address.step(() => {
        const settings = copyOfDataForm(form);
        fill(blankDataForm());
        if (listSettings(settings).length > 0) dropped.value = settings;
        hold(next && newId(), next);
      });
    }
    await store();
  }

  async function store(): Promise<void> {
    const current = table.value;
    if (!current || !id.value) return;
    const isKept = await keep(id.value, current);
    if (table.value === current) isStored.value = isKept;
  }

  const load = (given: DataForm): void => address.step(() => fill(copyOfDataForm(given)));

  return { form, table, id, isMissing, isStored, dropped, take, load, publish: address.save };
}
