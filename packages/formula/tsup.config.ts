import { defineConfig, type Options } from "tsup";
import base from "../../tsup.base";
import { writeNotices } from "./scripts/notices";

const bundledFiles: string[] = [];

/** The libraries are development dependencies, and so are bundled: one file loads far faster than hundreds. */
export default defineConfig({
  ...(base as Options),
  // Less text loads sooner; names are kept for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  esbuildOptions(options) {
    // The neutral platform looks at no entry field unless told to.
    options.mainFields = ["module", "main"];
    options.metafile = true;
    // The same licence header heads every file of stdlib; the notices file has it once.
    options.legalComments = "none";
  },
  banner: { js: "/*! Bundles third-party code: see THIRD-PARTY-NOTICES.txt beside this file. */" },
  esbuildPlugins: [
    {
      name: "list-bundled-files",
      setup(build) {
        build.onEnd(({ metafile }) => {
          for (const { inputs } of Object.values(metafile?.outputs ?? {}))
            bundledFiles.push(...Object.keys(inputs));
        });
      },
    },
  ],
  onSuccess: async () => writeNotices(bundledFiles, "dist/THIRD-PARTY-NOTICES.txt"),
});
