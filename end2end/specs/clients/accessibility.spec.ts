// The OpenID provider's pages pass axe in light and dark, and fit the narrowest phone.

import type { Locator } from "@playwright/test";
import * as openid from "openid-client";
import { expect, expectAccessible } from "../../fixtures";
import { BACK } from "../../fixtures/clients";
import { describeClient } from "../../fixtures/clients/mcp-client";
import { test, WebApp } from "../../fixtures/clients/openid-client";

test.use({ viewport: { width: 320, height: 900 }, settings: { "oauth.registration": "true" } });

/** Checks the page that shows `sign`. */
async function check(sign: Locator) {
  await expect(sign).toBeVisible();
  await expectAccessible(sign.page());
  await expect(sign.page().locator("html")).toHaveJSProperty("scrollWidth", 320);
}

test("the consent page, and the account page after it, are accessible @js", async ({
  page,
  visitor,
  server,
  callback,
}) => {
  // A stranger chooses the name, and it need not have a place to break.
  const name = "Assistant".repeat(6);
  const config = await openid.dynamicClientRegistration(
    new URL(server.url),
    { ...describeClient(callback.uri), client_name: name },
    openid.None(),
    { execute: [openid.allowInsecureRequests] },
  );
  const { url, finish } = await new WebApp(config, callback).begin();
  await visitor.signUp();

  await page.goto(url);
  await check(visitor.button("Allow"));
  await visitor.submit("Allow");
  await visitor.expectHeading(BACK);
  await finish();
  await page.goto("/account");
  await check(visitor.button(`Withdraw access from ${name}`));
});

test("the device pages are accessible, also with an error @js", async ({
  page,
  visitor,
  television,
}) => {
  const device = await openid.initiateDeviceAuthorization(television, { scope: "openid email" });
  await visitor.signUp();

  await page.goto(device.verification_uri);
  await check(visitor.field("Code"));
  await visitor.submit("Continue", { Code: "wrong" });
  await check(visitor.field("Code").and(page.locator("[aria-invalid=true]")));
  await visitor.submit("Continue", { Code: device.user_code });
  await check(visitor.button("Allow"));
  await visitor.submit("Allow");
  await check(page.getByRole("heading", { name: "The device is signed in" }));
});

test("the pages on the way to an app, and out of it, are accessible @js", async ({
  page,
  visitor,
  wiki,
}) => {
  await visitor.signUp();

  await page.goto((await wiki.begin({ prompt: "select_account" })).url);
  await check(visitor.button("Continue"));
  const unknown = await page.goto((await wiki.begin({ client_id: "unknown" })).url);
  expect(unknown?.status()).toBe(400);
  await check(page.getByText("is not known to this sign-in server"));

  await page.goto("/oauth/logout");
  await check(visitor.button("Sign out"));
  await visitor.submit("Sign out");
  await check(page.getByRole("heading", { name: "You are signed out" }));
});
