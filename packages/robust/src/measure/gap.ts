import type { Cell } from "../mesh/cell.js";
import { closestApproach, type Edge, LARGEST_DISTANCE, type Sample } from "../mesh/edge.js";
import { GAP } from "../model/nodes.js";
import { isSimpleFraction } from "./exponent.js";
import type { Fit } from "./fit.js";

/** A misfit is noise if it changes by this share of itself between neighbouring points. */
const SCATTER = 1 / 8;
/** Noise grows gradually down the ladder, so a first misfit of more than this share of h is shape. */
const LOUDEST_NOISE = 0.1;
/** A probe that is not finite counts as a misfit of this many times h, so that only a sliver may be. */
const HOLE_PENALTY = 1e6;
/** Beyond this distance, or within its inverse, a 0 or a NaN is the formula's overflow and not its shape. */
const OVERFLOW_DISTANCE = 1e60;
/** A limit or a singular point is known to about this many times ε |x|. */
const PLACEMENT = 1.5;

/** How the weighted mass of the envelope is spread over the depths of a gap. */
export interface MassLaw {
  /** Deeper than `focus`, the share of the mass within a depth falls with this power of it. */
  readonly rate: number;
  readonly focus: number;
}

const shareWithin = (depth: number, { rate, focus }: MassLaw): number =>
  depth >= focus ? 1 : rate === 1 ? depth / focus : (depth / focus) ** rate;

/**
 * The mean misfit in the gap between an open edge and the first node. The model is followed inward, probe by
 * probe, until it breaks, or drowns in noise, or doubles run out. What lies past the last probe counts in full.
 */
export function gapMisfit(cell: Cell, edge: Edge, fit: Fit, law: MassLaw): number {
  const { size } = fit.piece;
  let total = 0;
  let outerDepth = GAP;
  let worst = 0;
  let holds = true;
  for (const probe of edge.samples) {
    const depth = cell.depthOf(edge, probe.x);
    if (depth >= outerDepth) continue;
    const share = shareWithin(outerDepth, law);
    const y = probe.ys[fit.component];
    if (edge.laddered && (share < Number.EPSILON ** 2 || (holds && hasOverflowed(cell, probe, y))))
      return total;
    if (!Number.isFinite(y)) return total + HOLE_PENALTY * size * share;

    const misfit = excessMisfit(edge, fit, probe, depth);
    if (holds && edge.laddered && misfit > fit.significantMisfit * drift(fit, depth)) {
      if (isNoise(fit, probe, misfit)) return total;
      holds = false;
    }
    // Where rounding blurs a probe, only a ladder that agreed all the way there vouches for the model.
    const blur = holds && edge.laddered ? 0 : placementBlur(edge, fit, depth);
    worst = Math.max(worst, misfit + blur);
    total += worst * share;
    outerDepth = depth;
  }
  const last = edge.samples[edge.samples.length - 1];
  return total + (isAtFloor(cell, edge, last) ? worst : worst + size) * shareWithin(outerDepth, law);
}

/** Whether a growth that has no integral goes on as far in as the ladder can be believed. */
export function keepsGrowing(cell: Cell, edge: Edge, fit: Fit, rate: number): boolean {
  const { piece, component } = fit;
  const logStart = Math.log(Math.abs(piece.samples[0]) / 2) + rate * Math.log(GAP);
  let growing = true;
  let holds = true;
  for (const probe of edge.samples) {
    const depth = cell.depthOf(edge, probe.x);
    const y = probe.ys[component];
    if (depth >= GAP) continue;
    if (!Number.isFinite(y) || hasOverflowed(cell, probe, y)) break;
    const misfit = excessMisfit(edge, fit, probe, depth);
    if (holds && misfit > fit.significantMisfit * drift(fit, depth)) {
      if (isNoise(fit, probe, misfit)) break;
      holds = false;
    }
    // The mass of an octave at this depth, against that at the first node.
    growing = Math.log(Math.abs(y)) + (rate - piece.exponent) * Math.log(depth) >= logStart;
  }
  return growing && !fit.suspect;
}

/** The misfit of a probe, less what rounding explains: in f, in the exponent, and in the place of the edge. */
function excessMisfit(edge: Edge, fit: Fit, probe: Sample, depth: number): number {
  const explained = fit.piece.noise * drift(fit, depth) + placementBlur(edge, fit, depth);
  return Math.max(0, Math.abs(fit.misfit(probe)) - explained);
}

/** How far h moves at a depth if the singular point is not quite the edge. */
function placementBlur(edge: Edge, { piece }: Fit, depth: number): number {
  const { size, exponent, chart } = piece;
  if (exponent === 0 || chart.kind !== "linear") return 0;
  return Math.abs(exponent) * size * ((PLACEMENT * Number.EPSILON * Math.abs(edge.x)) / (depth * chart.to));
}

/** An error in a fitted exponent grows with the logarithm of the depth. */
function drift({ piece }: Fit, depth: number): number {
  return isSimpleFraction(piece.exponent) ? 1 : -Math.log(depth);
}

function isNoise(fit: Fit, probe: Sample, misfit: number): boolean {
  if (misfit > LOUDEST_NOISE * fit.piece.size) return false;
  if (!probe.companions) fit.suspect = probe;
  const own = fit.misfit(probe);
  return (
    probe.companions?.some((companion) => Math.abs(fit.misfit(companion) - own) > SCATTER * misfit) ?? false
  );
}

function hasOverflowed({ chart }: Cell, probe: Sample, y: number): boolean {
  if (y !== 0 && Number.isFinite(y)) return false;
  const distance = chart.distanceOf(probe.x);
  return chart.kind === "reciprocal" ? distance > OVERFLOW_DISTANCE : distance < 1 / OVERFLOW_DISTANCE;
}

export function isAtFloor({ chart }: Cell, edge: Edge, { x }: Sample): boolean {
  if (chart.kind === "reciprocal") return chart.distanceOf(x) > LARGEST_DISTANCE / 2;
  return Math.abs(x - edge.x) < 2 * closestApproach(edge.x);
}
