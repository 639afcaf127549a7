import type { Mesh } from "@quadkit/adaptive";
import type { Aim } from "./finding.js";
import { findAcrossMesh, findAuditing } from "./findings/index.js";
import type { Subinterval } from "./subinterval.js";
import { withMost } from "./verdict.js";

/** Looks over a mesh that is about to be accepted, marks each cell that is in doubt, and says whether there was one. */
export function audit(mesh: Mesh<Subinterval>, aim: Aim, met: boolean): boolean {
  const { problem } = aim;
  const totals = {
    aim,
    met,
    magnitude: mesh.error < Infinity ? mesh.magnitude : Infinity,
    magnitudeBefore: 0,
    typicalHeight: problem.accuracy.pointwise ? typicalHeight(mesh) : 0,
  };
  let found = false;
  let part = problem.sign > 0 ? mesh.first : mesh.panels().at(-1);
  for (; part !== undefined; part = problem.sign > 0 ? part.next : part.previous) {
    const { settled } = part;
    const reading = settled === undefined || settled.auditable || !met ? part.reading : undefined;
    part.doubt = settled?.pending ? settled : reading && findAuditing(reading, part, totals);
    found ||= part.doubt !== undefined;
    totals.magnitudeBefore += part.magnitude;
  }
  const finding = met && !found ? findAcrossMesh(aim) : undefined;
  for (part = finding && mesh.first; part !== undefined; part = part.next) {
    if (part.reading === undefined || !finding?.concerns(part)) continue;
    part.doubt = finding;
    found = true;
  }
  if (found) mesh.requeue();
  return found;
}

function typicalHeight(mesh: Mesh<Subinterval>): number {
  const piece = withMost(mesh.panels(), "magnitude").reading?.lead.piece;
  return piece ? piece.meanSize * piece.envelopeAt(piece.chart.distanceAt(0.5)) : 0;
}
