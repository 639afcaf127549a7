import type { DefaultTheme } from "vitepress";
import { reference } from "./reference-sidebar.js";
import { PACKAGES } from "./repository.js";

const guide = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/guide/${page}` })),
});

const packageName = (folder: string): string => (folder === "quad" ? "quadkit" : `@quadkit/${folder}`);

export const sidebar: DefaultTheme.SidebarItem[] = [
  guide("Start", {
    "getting-started": "Getting started",
    recipes: "Recipes",
    "which-routine": "Which routine",
  }),
  guide("One integral", {
    singularities: "Singularities, jumps and poles",
    "infinite-ranges": "Infinite ranges",
    oscillation: "Oscillation",
    "logarithms-and-paths": "Logarithms and paths",
    "measured-data": "Measured data",
  }),
  guide("More than one", {
    "several-dimensions": "Several dimensions",
    regions: "Polygons, meshes and balls",
    "many-integrals": "Many integrals at once",
    models: "An integral inside a model",
    "compiled-integrands": "Compiled integrands",
    "many-machines": "Many machines",
  }),
  guide("Trusting the answer", {
    "reading-a-failure": "Reading a failure",
    "how-quad-works": "How quad works",
    "what-quad-can-miss": "What quad can miss",
    "proven-integrals": "Proven integrals",
    "accuracy-and-speed": "Accuracy and speed",
  }),
  guide("Without a program", {
    "command-line": "The command line",
    formulas: "Writing formulas",
    "pasted-equations": "Pasted equations",
    "data-files": "CSV and other data files",
  }),
  guide("In other code", { porting: "From SciPy, GSL or NAG", "using-the-rules": "Using the parts" }),
  reference,
  {
    text: "READMEs",
    collapsed: true,
    items: [
      { text: "The repository", link: "/repository/README" },
      { text: "Contributing", link: "/repository/CONTRIBUTING" },
      ...PACKAGES.map((folder) => ({
        text: packageName(folder),
        link: `/repository/packages/${folder}/README`,
      })),
    ],
  },
];
