import { parseHTML } from "linkedom/worker";

/** A worker has no document of its own. */
export const { document } = parseHTML("<html></html>");

/** A picture in the form in which it is sent to the page. */
export function toSource(picture: SVGSVGElement): string {
  picture.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return picture.outerHTML;
}
