import type { Mesh } from "./mesh.js";
import type { Part } from "./panel.js";
import type { Status } from "./result.js";

/**
 * What the loop needs of a `Strategy`, for parts of any shape.
 * @internal
 */
export interface Policy<P extends Part, Split = readonly P[]> {
  split(part: P): Split;
  place?(mesh: Mesh<P>, parent: P, children: readonly P[]): void;
  review(mesh: Mesh<P>, parent: P | undefined, children: readonly P[]): Status | undefined;
}

/**
 * One turn of the global adaptive loop: put the measured children in the mesh, review the whole, split the worst.
 * It gives the status that ends the integration, or what is to be measured next.
 *
 * @param parent The part that the children replace. Without one they start the mesh.
 * @internal
 */
export function turnOfLoop<P extends Part, Split extends object>(
  policy: Policy<P, Split>,
  mesh: Mesh<P>,
  children: readonly P[],
  parent?: P,
): Status | Split {
  if (parent === undefined) mesh.start(children);
  else if (policy.place) policy.place(mesh, parent, children);
  else mesh.replace(parent, children);

  const status = policy.review(mesh, parent, children);
  const worst = mesh.queue.top;
  return status ?? (worst === undefined ? "limit-reached" : policy.split(worst));
}
