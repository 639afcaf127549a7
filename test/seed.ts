import fc from "fast-check";

// A fixed seed keeps property tests repeatable; SEED=n explores other draws.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1983) });
