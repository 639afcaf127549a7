// A TypeDoc plugin that arranges the reference by task: its first page, and the order of each package's page.
import { readFileSync } from "node:fs";
import { Comment, CommentTag, Converter, PageEvent, ReflectionKind } from "typedoc";

const tasks = JSON.parse(readFileSync(new URL("../reference-tasks.json", import.meta.url), "utf8"));
const ENTRIES = tasks.flatMap(({ entries }) => entries);
const TYPES = ReflectionKind.Interface | ReflectionKind.TypeAlias;
/** These sections would stand between a summary and its arguments, and the signature shows the type parameters. */
const CLUTTER = /^#+ (Type Parameters|Extended by)\n\n(?:[|-].*\n)+\n?/gm;

const entryOf = ({ parent, name }) => `${parent.name.replace("@quadkit/", "")}/${name}`;
const rankOf = (member) => ENTRIES.indexOf(entryOf(member)) + 1 || ENTRIES.length + 1;
const commentOf = (member) => member.signatures?.[0].comment ?? member.comment;

export function load(app) {
  // The low priorities put these after the naming of the modules, and after TypeDoc's own sorting.
  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => membersOf(project).forEach(assignGroup),
    -100,
  );
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => project.children.forEach(sortByTask), -1000);
  app.renderer.on(PageEvent.END, (page) => {
    const text = page.model.isProject()
      ? firstPage(page.model, app.renderer.router)
      : withOneThrows(page.contents).replace(CLUTTER, "");
    page.contents = `---\npageClass: reference\noutline: [2, 3]\n---\n\n${text}`;
  });
}

const membersOf = (project) => project.children.flatMap(({ children }) => children);

function assignGroup(member) {
  const isListed = ENTRIES.includes(entryOf(member));
  const isCalled = member.kindOf(ReflectionKind.Function);
  const group =
    isListed && isCalled ? "Functions" : isListed || member.kindOf(TYPES) ? "Types" : "Building blocks";
  member.comment ??= new Comment();
  member.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: group }]));
}

function sortByTask({ groups, children }) {
  for (const members of [children, ...groups.map((group) => group.children)]) {
    members.sort((one, other) => rankOf(one) - rankOf(other));
  }
}

/** A package stands where its first function does, which leaves those of building blocks for last. */
function placeOf({ children }) {
  return Math.min(...children.filter((member) => member.kindOf(ReflectionKind.Function)).map(rankOf));
}

function firstPage(project, router) {
  const members = new Map(membersOf(project).map((member) => [entryOf(member), member]));
  const link = (target) => `[\`${target.name}\`](${router.getFullUrl(target)})`;
  const table = (heading, targets) =>
    [
      `| ${heading} | purpose |`,
      "| - | - |",
      ...targets.map((each) => `| ${link(each)} | ${purposeOf(each)} |`),
    ].join("\n");
  const quad = members.get("robust/quad");
  return [
    "# API reference",
    `Most integrals need only ${link(quad)}, which you import from \`quadkit\`.`,
    Comment.combineDisplayParts(commentOf(quad).getTag("@example").content),
    ...tasks.flatMap(({ title, about, entries }) => [
      `## ${title}`,
      about,
      table(
        "name",
        entries.map((entry) => members.get(entry)),
      ),
    ]),
    "## Packages",
    "Each package is also a subpath of `quadkit`, such as `quadkit/rules`.",
    table(
      "package",
      project.children.toSorted((one, other) => placeOf(one) - placeOf(other)),
    ),
  ].join("\n\n");
}

/** The first sentence of a comment, fit for the cell of a table. */
function purposeOf(member) {
  const summary = Comment.combineDisplayParts(commentOf(member).summary).replace(/\s+/g, " ");
  return summary.split(/(?<=\.) /)[0].replaceAll("|", "\\|");
}

/** TypeDoc repeats the heading for each `@throws` of a function. */
function withOneThrows(text) {
  return text.replace(
    /^(#+ Throws\n\n)(?:[^#]*?\1)+/gm,
    (all, heading) => heading + all.replaceAll(heading, ""),
  );
}
