import type { FusedRules, Panel } from "@quadkit/adaptive";

/** The `fuse` of a scheme whose rule is `kronrod21`. */
export function fuse21(panel: Panel, rules: FusedRules): number {
  rules.kronrod21(panel);
  return 21;
}

/** The `fuse` of a scheme whose rule is `kronrod15`. */
export function fuse15(panel: Panel, rules: FusedRules): number {
  rules.kronrod15(panel);
  return 15;
}
