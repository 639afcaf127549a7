/** The attributes of an input whose text a browser must leave alone. */
export const AS_TYPED = {
  type: "text",
  autocapitalize: "off",
  autocomplete: "off",
  autocorrect: "off",
  spellcheck: false,
} as const;
