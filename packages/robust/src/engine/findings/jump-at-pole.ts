import { CauchyKernel } from "@quadkit/piecewise";
import type { Outcome, Verdict } from "../finding.js";
import { divergent } from "../verdict.js";

/** The cells that meet at the pole of a Cauchy weight disagree about f there, in some component. */
export function jumpAtPole({ problem: { kernel }, parts }: Outcome): Verdict | undefined {
  if (!(kernel instanceof CauchyKernel)) return undefined;
  const left = parts.find(({ cell }) => cell.b === kernel.pole);
  if (!left?.reading || !left.next?.reading) return undefined;
  const sums = new Map<number, { residue: number; uncertainty: number }>();
  for (const { component, residue, uncertainty } of [...left.reading.fits, ...left.next.reading.fits]) {
    const other = sums.get(component) ?? { residue: 0, uncertainty: 0 };
    sums.set(component, { residue: residue + other.residue, uncertainty: uncertainty + other.uncertainty });
  }
  if (![...sums.values()].some(({ residue, uncertainty }) => Math.abs(residue) > 4 * uncertainty))
    return undefined;
  return { ...divergent("jump-at-pole", kernel.pole), valueless: true };
}
