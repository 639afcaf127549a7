export { type QagOptions, qag } from "./qag.js";
export { qagi } from "./qagi.js";
export { type QagpOptions, qagp } from "./qagp.js";
export { QAGS_SCHEME, qags } from "./qags.js";
export { qng } from "./qng.js";
