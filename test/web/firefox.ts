import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import WebSocket from "ws";

export const firefoxPath = [process.env.FIREFOX, "/usr/bin/firefox-esr"].find((path) => path && existsSync(path));

/** A tab of a stock Firefox, driven by WebDriver BiDi. It lasts for one test, and saves its downloads in `folder`. */
export async function openFirefox(folder, url) {
  const profile = join(folder, "profile");
  mkdirSync(profile);
  const preferences = {
    "browser.download.folderList": 2,
    "browser.download.dir": folder,
    "browser.download.alwaysOpenPanel": false,
  };
  const settings = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, "user.js"), settings.join("\n"));
  const flags = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"];
  const child = spawn(firefoxPath, flags, {
    env: { ...process.env, HOME: profile },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const ended = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const address = await new Promise((resolve, reject) => {
    let said = "";
    child.stderr.on("data", (data) => {
      said += data;
      const found = /listening on (ws:\S+)\s/.exec(said);
      if (found) resolve(found[1]);
    });
    ended.then(() => reject(new Error(`Firefox ended: ${said}`)), reject);
  });
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const waiting = [];
  socket.on("message", (data) => {
    const reply = JSON.parse(data);
    waiting[reply.id]?.(reply);
  });
  const send = async (method, params) => {
    const reply = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (reply.error || reply.result.exceptionDetails) throw new Error(JSON.stringify(reply));
    return reply.result;
  };
  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.navigate", { context, url, wait: "complete" });
  const evaluate = async (expression) =>
    (await send("script.evaluate", { expression, target: { context }, awaitPromise: true, userActivation: true }))
      .result;
  const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
  return {
    text: async (selector) => (await evaluate(`${find(selector)}?.textContent`)).value,
    click: (selector) => evaluate(`${find(selector)}.click()`),
    choose: async (selector, path) =>
      send("input.setFiles", { context, element: await evaluate(find(selector)), files: [path] }),
  };
}
