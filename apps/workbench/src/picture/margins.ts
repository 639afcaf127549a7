/** The room around a plot, in pixels. A page needs it to follow a pointer, without loading the code that draws. */
export const MARGINS = { marginLeft: 64, marginRight: 28, marginTop: 28 };
