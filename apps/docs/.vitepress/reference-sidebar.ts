import type { DefaultTheme } from "vitepress";
import tasks from "../reference-tasks.json";

function item(entry: string): DefaultTheme.SidebarItem {
  const [folder, name] = entry.split("/");
  return { text: name, link: `/api/@quadkit/${folder}#${name.toLowerCase()}` };
}

export const reference: DefaultTheme.SidebarItem = {
  text: "API reference",
  link: "/api/",
  collapsed: true,
  items: tasks.map(({ title, entries }, i) => ({ text: title, collapsed: i > 0, items: entries.map(item) })),
};
