import { type InjectionKey, inject, onScopeDispose, provide, type Ref, ref } from "vue";
import { type Mode, modeOf, toLink } from "./link.js";
import { faultOf, type LinkFault } from "./link-fault.js";

/** The form of one mode, as the address sees it. */
interface Linked {
  /** The pairs that the address holds while this mode is shown. */
  write(): string[][];
  /** Takes an address of this mode: the first one, a link that was followed, or a step back or forward. */
  read(address: string): void;
}

export interface Address {
  readonly mode: Readonly<Ref<Mode>>;
  /** Present while the address holds a link that cannot be opened. */
  readonly fault: Readonly<Ref<LinkFault | undefined>>;
  /** Keeps a form in the address, and gives it the address at once if that is of its mode. */
  attach(mode: Mode, form: Linked): void;
  /** Writes an edit into the address. */
  save(): void;
  /** Makes a change that Back undoes. */
  step(change: () => void): void;
  switchTo(mode: Mode): void;
}

const KEY: InjectionKey<Address> = Symbol("address");

/**
 * The one writer of the address and the history. The address holds the mode that is shown, and only that mode's form.
 * An edit rewrites the current entry of the history, while a step, which replaces the user's work, adds one.
 */
export function provideAddress(): Address {
  const { pathname } = location;
  const mode = ref<Mode>("formula");
  const fault = ref<LinkFault>();
  const forms = new Map<Mode, Linked>();
  const currentLink = () => toLink(mode.value, forms.get(mode.value)?.write() ?? []);
  // With this, the site's router comes back to the same height.
  const place = () => ({ scrollPosition: scrollY });
  const isAnchor = () => document.getElementById(location.hash.slice(1)) !== null;
  /** What the forms are to read. A heading's anchor is no link, and a faulty link stands for a blank form. */
  let opened = "";

  function open(): void {
    const given = isAnchor() ? "" : location.href;
    fault.value = faultOf(given);
    opened = fault.value ? toLink("formula", []) : given;
    mode.value = modeOf(opened);
  }

  function attach(own: Mode, form: Linked): void {
    forms.set(own, form);
    if (own === mode.value) form.read(opened);
  }

  function save(): void {
    // A late call must not write into the address of another page.
    if (location.pathname !== pathname) return;
    fault.value = undefined;
    history.replaceState(history.state, "", currentLink());
  }

  function step(change: () => void): void {
    history.replaceState({ ...history.state, ...place() }, "", fault.value ? null : currentLink());
    change();
    fault.value = undefined;
    if (currentLink() !== location.hash) history.pushState(place(), "", currentLink());
  }

  function switchTo(next: Mode): void {
    step(() => {
      mode.value = next;
    });
  }

  function follow(): void {
    // Going back to another page of the site changes the fragment too.
    if (location.pathname !== pathname) return;
    // So does "Skip to content", after which the address must hold the form again.
    if (isAnchor()) {
      save();
      return;
    }
    open();
    forms.get(mode.value)?.read(opened);
  }

  open();
  addEventListener("hashchange", follow);
  onScopeDispose(() => removeEventListener("hashchange", follow));

  const address = { mode, fault, attach, save, step, switchTo };
  provide(KEY, address);
  return address;
}

/** The address of the page, for a component inside it. */
export function useAddress(): Address {
  const address = inject(KEY);
  if (!address) throw new Error("useAddress must be called inside the playground.");
  return address;
}
