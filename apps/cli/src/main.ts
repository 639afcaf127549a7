#!/usr/bin/env node
import { forgoWebAssemblyIfCramped } from "./memory.js";
import { run } from "./run.js";

forgoWebAssemblyIfCramped();
process.exitCode = await run(process.argv.slice(2), process);
