import type { Mesh } from "@quadkit/adaptive";
import { type Cell, type Errand, heaviest } from "./mesh/cell.js";
import { hasLeads } from "./refine/trails.js";

/**
 * An approximation may be rough in a cell whose share of ∫ |f| is below the square of the relative error,
 * and below the first of these. It need not be smooth below the second.
 */
const LIGHT = 1e-9;
const WEIGHTLESS = 1e-20;

/** What, if anything, must be done about a cell before its error is believed. */
export type Auditor = (cell: Cell) => Errand | undefined;

/** Gives each cell its errand, and says whether there was one. */
export function audit(mesh: Mesh<Cell>, auditor: Auditor): boolean {
  let found = false;
  for (let cell = mesh.first; cell !== undefined; cell = cell.next) {
    cell.errand = auditor(cell);
    found ||= cell.errand !== undefined;
  }
  if (found) mesh.requeue();
  return found;
}

/** An end whose probes show more than its nodes do must be cut back. */
export function auditEnds({ fits, verdict }: Cell): Errand | undefined {
  if (verdict && verdict !== "rounding") return undefined;
  for (let k = 0; k < fits.length; k++) if (fits[k].outweighed) return "refine";
  return undefined;
}

/** So must that, and anything unexplained must be chased, however small it looks. */
export function auditLeads(cell: Cell): Errand | undefined {
  const errand = auditEnds(cell);
  if (errand || cell.chased || cell.verdict === "collapsed") return errand;
  for (let k = 0; k < cell.fits.length; k++) if (hasLeads(cell, cell.fits[k])) return "chase";
  cell.chased = true;
  return undefined;
}

/** When f has been 0 at every node, each cell is searched. */
export function auditBlank(cell: Cell): Errand | undefined {
  if (cell.verdict === "void") return undefined;
  return cell.searched ? auditLeads(cell) : "search";
}

/** A model of f must also be close at every point: relative to f there, or to its typical height. */
export function auditApproximation(mesh: Mesh<Cell>, relativeError: number): Auditor {
  const { lead, chart } = heaviest(mesh.panels());
  const typical = lead ? lead.piece.meanSize * lead.piece.envelopeAt(chart.distanceAt(0.5)) : 0;
  const negligible = Math.max(Math.min(relativeError * relativeError, LIGHT), WEIGHTLESS) * mesh.magnitude;
  return (cell) => {
    const errand = auditLeads(cell);
    if (errand || cell.verdict || !cell.lead || cell.magnitude <= negligible) return errand;
    const { piece } = cell.lead;
    // A logarithmic chart magnifies the error most at its near end; an open end is judged relative to f.
    const side = piece.chart.kind === "logarithmic" ? 0 : 1;
    const envelope = piece.envelopeAt(piece.chart.distanceAt(side));
    const local = Math.abs(side === 0 ? piece.atStart : piece.atEnd) * envelope;
    return cell.lead.uncertainty * envelope > relativeError * Math.max(typical, local) ? "refine" : undefined;
  };
}
