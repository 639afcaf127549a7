// A TypeDoc plugin that gives each entry point the name and description of its package.
import { readFileSync } from "node:fs";
import { Comment, Converter } from "typedoc";

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const entry of project.children) {
      const [folder] = entry.name.replace("@quadkit/", "").split("/");
      const manifest = new URL(`../../../packages/${folder}/package.json`, import.meta.url);
      const { name, description } = JSON.parse(readFileSync(manifest, "utf8"));
      entry.name = name;
      entry.comment = new Comment([{ kind: "text", text: `${description}.` }]);
    }
  });
}
