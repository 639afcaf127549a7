import type { FusedRules, Panel } from "@quadkit/adaptive";

/** The `fuse` of a scheme whose rule is `kronrod21`. */
export function fuse21(panels: readonly Panel[], rules: FusedRules): number {
  rules.kronrod21(panels);
  return 21 * panels.length;
}

/** The `fuse` of a scheme whose rule is `kronrod15`. */
export function fuse15(panels: readonly Panel[], rules: FusedRules): number {
  for (const panel of panels) rules.kronrod15(panel);
  return 15 * panels.length;
}
