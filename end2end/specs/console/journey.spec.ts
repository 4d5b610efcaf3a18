// An admin's first tasks, done in the console alone.

import type { Locator } from "@playwright/test";
import { expect, PERSON } from "../../fixtures";
import { discover, WebApp } from "../../fixtures/clients/openid-client";
import { test } from "../../fixtures/console";

test("a new app admits an invited member, and no one else @no-js", async ({
  page,
  admin,
  elsewhere,
  mailbox,
  callback,
}) => {
  // One click selects a value, and the selection is what would be pasted.
  const copy = async (label: string) => {
    await page.getByText(label, { exact: true }).locator("+ code").click();
    return page.evaluate<string>("getSelection().toString()");
  };
  await admin.follow("Create a group");
  await admin.submit("Create", { "New group": "staff" });

  await admin.follow("Overview");
  await admin.follow("Add an app");
  await admin.field("staff").check();
  await admin.submit("Create", { Name: "wiki", Title: "Wiki", "Redirect URIs": callback.uri });
  const config = await discover(
    { url: await copy("Issuer") },
    { client_id: await copy("Client id"), client_secret: await copy("Client secret") },
  );
  const wiki = new WebApp(config, callback);

  await admin.follow("Invitations");
  await admin.field("staff").check();
  await admin.submit("Invite", { "Email address": PERSON.email });

  await elsewhere.page.goto((await mailbox.take(PERSON.email, /invited/)).link);
  await elsewhere.submit("Create account", { Name: PERSON.name, Password: PERSON.password });
  const tokens = await wiki.enter(elsewhere);
  expect(tokens.claims()).toMatchObject({ email: PERSON.email, groups: ["staff"] });

  // Being an admin is no way in.
  await page.goto((await wiki.begin()).url);
  await admin.expectHeading("You cannot open Wiki");
  expect(callback.arrivals).toHaveLength(1);
});

test("a group is created and joined by keyboard alone @no-js", async ({ page, admin, server }) => {
  await server.run("user", "create", PERSON.email, "--no-password");
  const enter = () => admin.navigate(() => page.keyboard.press("Enter"));
  const tabTo = async (target: Locator) => {
    const focused = target.and(page.locator(":focus"));
    for (let presses = 0; presses < 15 && !(await focused.count()); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await expect(target).toHaveCSS("outline-style", "solid");
  };

  await tabTo(page.getByRole("link", { name: "Groups", exact: true }));
  await enter();
  await tabTo(admin.field("New group"));
  await enter();
  // An error puts the focus back in its field.
  await expect(admin.field("New group")).toBeFocused();
  await page.keyboard.type("staff");
  await enter();
  await admin.expectHeading("staff");

  await tabTo(admin.field("New member"));
  await page.keyboard.type(PERSON.email);
  await enter();
  await expect(page.getByRole("link", { name: `Remove ${PERSON.email}` })).toBeVisible();
});
