export type { Estimate, Rule } from "./rule.js";
