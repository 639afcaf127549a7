import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, firefox } from "playwright-core";

/** Keeps Firefox from calling home. The tests' servers are on a numeric address, so no name needs looking up. */
const OFFLINE = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "services.settings.server": "data:,",
  "toolkit.telemetry.enabled": false,
};

export const LAUNCHERS = {
  chromium: () =>
    chromium.launch({
      executablePath: findProgram("CHROMIUM_PATH", ["chromium", "chromium-browser", "google-chrome"]),
      args: ["--disable-gpu", "--disable-quic"],
    }),
  firefox: () =>
    firefox.launch({
      // This channel drives an ordinary Firefox by WebDriver BiDi, where the default needs Playwright's own build.
      channel: "moz-firefox",
      executablePath: findProgram("FIREFOX_PATH", ["firefox-esr", "firefox"]),
      firefoxUserPrefs: OFFLINE,
      // Without this, a release of Firefox ignores `services.settings.server`.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    }),
} satisfies Record<string, () => Promise<Browser>>;

function findProgram(variable: string, names: readonly string[]): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] || onPath.find((path) => existsSync(path));
  if (!found) throw new Error(`none of ${names.join(", ")} is on the PATH; install one, or set ${variable}`);
  return found;
}
