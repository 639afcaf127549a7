import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { search } from "../search.js";
import "./reference.css";
import "./style.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ siteData }) {
    siteData.value = { ...siteData.value, themeConfig: { ...siteData.value.themeConfig, search } };
  },
} satisfies Theme;
