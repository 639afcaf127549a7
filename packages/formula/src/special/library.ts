import loaders from "./stdlib.cjs";

function onDemand<Args extends unknown[], Value>(
  load: () => (...args: Args) => Value,
): (...args: Args) => Value {
  let loaded: ((...args: Args) => Value) | undefined;
  return (...args) => {
    loaded ??= load();
    return loaded(...args);
  };
}

/** The functions that stdlib supplies, each loaded at its first call. */
export const library = Object.fromEntries(
  Object.entries<() => (...args: never[]) => unknown>(loaders).map(([name, load]) => [name, onDemand(load)]),
) as { readonly [Name in keyof typeof loaders]: ReturnType<(typeof loaders)[Name]> };
