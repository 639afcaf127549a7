import type { DefaultTheme } from "vitepress";

/**
 * How much a match counts, by where it is. The manual comes before the reference and the READMEs, which repeat every
 * name in a heading.
 */
function worthOfSection(address: string, _term: string, section?: Record<string, unknown>): number {
  if (!address.startsWith("/guide/")) return 0.2;
  // A page says in its opening what it answers, and the first page defines the words that all the others use.
  const isOpening = Array.isArray(section?.titles) && section.titles.length === 0;
  return (isOpening ? 2.5 : 1) * (address.startsWith("/guide/getting-started") ? 2 : 1);
}

/**
 * The theme sets this in the browser. From the configuration, VitePress would send its function as text and make code
 * of that, and the whole site would be blank under a policy that forbids it.
 */
export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    miniSearch: {
      searchOptions: {
        boostDocument: worthOfSection,
        boost: { title: 3, text: 2, titles: 1 },
        // The word as typed comes before one that begins with it, such as QUADPACK for quad, or is a letter away.
        weights: { prefix: 0.2, fuzzy: 0.1 },
      },
    },
  },
};
