import DefaultTheme from "vitepress/theme";
import "./reference.css";
import "./style.css";

export default DefaultTheme;
