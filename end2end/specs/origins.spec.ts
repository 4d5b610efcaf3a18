// The Cookie API from pages on other origins. These are all on localhost, so the browser sends
// them our SameSite cookies, and only the list of allowed origins tells them apart.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { test as base, expect, PERSON } from "../fixtures";

const device = randomUUID();
const SIGN_UP = { ...PERSON, password: "Lantern-Orchard-47", device };

/** Serves an empty page on an origin of its own. */
async function site(use: (origin: string) => Promise<void>) {
  const listener = createServer((_, response) => {
    response.setHeader("content-type", "text/html").end("<!doctype html><title>App</title>");
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  await use(`http://localhost:${(listener.address() as AddressInfo).port}`);
  listener.close().closeAllConnections();
}

const test = base.extend<{ allowed: string; foreign: string }>({
  allowed: ({}, use) => site(use),
  foreign: ({}, use) => site(use),
  settings: ({ allowed }, use) => use({ allowed_origins: allowed }),
});

/** The contract's refresh-and-retry loop, run in `page`. Gives what each reply said. */
function call(page: Page, api: string, method: string, path: string, body?: object) {
  return page.evaluate(
    async ({ api, method, path, body, device }) => {
      const said: string[] = [];
      const send = async (method: string, path: string, body?: object) => {
        const response = await fetch(api + path, {
          method,
          credentials: "include",
          headers: { "content-type": "application/json" },
          body: JSON.stringify(body),
        });
        const reply = (await response.json()) as {
          success: boolean;
          message: string;
          type?: string;
        };
        said.push(reply.type ?? reply.message);
        return reply;
      };
      if ((await send(method, path, body)).type === "ACCESS_TOKEN_EXPIRED") {
        const refreshed = await send("POST", "/auth/get-access-token", { device });
        if (refreshed.success) await send(method, path, body);
      }
      return said;
    },
    { api, method, path, body, device },
  );
}

test("a page on an allowed origin refreshes and retries @js", async ({
  page,
  context,
  server: { url },
  allowed,
  request,
}) => {
  // This is what a browser does with the cookie after 30 minutes.
  const expire = () => context.clearCookies({ name: "access_token" });
  await page.goto(allowed);
  expect(await call(page, url, "POST", "/auth/signup", SIGN_UP)).toEqual(["Signup successful"]);
  expect(await page.evaluate(() => document.cookie)).toBe("");

  await expire();
  expect(await call(page, url, "PATCH", "/user/me", { name: "Renamed" })).toEqual([
    "ACCESS_TOKEN_EXPIRED",
    "Access token generated successfully",
    "User updated successfully",
  ]);

  await expire();
  const second = await context.newPage();
  await second.goto(allowed);
  const tabs = await Promise.all([page, second].map((tab) => call(tab, url, "GET", "/user/me")));
  for (const said of tabs) expect(said.at(-1)).toBe("User retrieved successfully");

  const phone = { ...SIGN_UP, device: randomUUID() };
  await expect(await request.post("/auth/login", { data: phone })).toBeOK();
  await expect(await request.post("/auth/logoutAll", { data: phone })).toBeOK();
  await expire();
  expect(await call(page, url, "GET", "/user/me")).toEqual([
    "ACCESS_TOKEN_EXPIRED",
    "REFRESH_TOKEN_EXPIRED",
  ]);
});

test("a page on any other origin can read and change nothing @js", async ({
  page,
  context,
  server: { url },
  allowed,
  foreign,
}) => {
  await page.goto(allowed);
  await call(page, url, "POST", "/auth/signup", SIGN_UP);
  const state = async () => [
    await (await context.request.get("/user/me")).text(),
    (await context.cookies()).filter(({ name }) => name.endsWith("_token")),
  ];
  const before = await state();
  expect(before[0]).toContain(PERSON.name);

  await page.goto(foreign);
  const body = { name: "Renamed", device };
  for (const [method, path] of [
    ["GET", "/user/me"],
    ["PATCH", "/user/me"],
    ["DELETE", "/user/me"],
    ["POST", "/auth/logoutAll"],
  ]) {
    const reply = call(page, url, method, path, method === "GET" ? undefined : body);
    await expect(reply).rejects.toThrow("Failed to fetch");
  }

  // A plain form needs no preflight, so it arrives, cookies and all.
  for (const path of ["/auth/logoutAll", "/auth/get-access-token"]) {
    await page.goto(foreign);
    await page.setContent(`<form method="post" action="${url}${path}"><button>Go</button></form>`);
    const [reply] = await Promise.all([page.waitForResponse(url + path), page.click("button")]);
    expect(await reply.request().headerValue("cookie")).toContain("access_token");
    expect(reply.status()).toBe(403);
    await page.waitForURL(url + path);
  }

  expect(await state()).toEqual(before);
});
