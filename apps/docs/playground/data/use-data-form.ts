import { reactive } from "vue";
import { useAddress } from "../use-address.js";
import { blankDataForm, type DataForm } from "./form.js";
import { dataFormIn, toDataPairs } from "./link.js";

/** A form that is kept in the address while its panel is shown. `publish` writes it there. */
export function useDataForm(): { form: DataForm; publish: () => void } {
  const form = reactive(blankDataForm());
  const address = useAddress();
  address.attach("data", {
    write: () => toDataPairs(form),
    read: (link) => Object.assign(form, dataFormIn(link) ?? blankDataForm()),
  });
  return { form, publish: address.save };
}
