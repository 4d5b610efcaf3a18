// Every screen of the console passes axe in light and dark, and fits the narrowest phone.

import type { Page } from "@playwright/test";
import { checkPage, expect, PERSON } from "../../fixtures";
import { test } from "../../fixtures/console";
import { Mailbox } from "../../fixtures/mailbox";

test.use({ viewport: { width: 320, height: 900 } });

// None of these has a place to break.
const LONG = { ...PERSON, name: "Person".repeat(10), email: `${"long".repeat(15)}@example.com` };
const GROUP = "group".repeat(12);
const APP = "wiki".repeat(15);
const APP_URL = `https://${APP}.example.com`;

async function check(page: Page, heading: string | RegExp) {
  for (const closed of await page.locator("details").all()) {
    await closed.evaluate((details: { open: boolean }) => (details.open = true));
  }
  await checkPage(page, heading);
}

async function checkError(page: Page, heading: string | RegExp) {
  await expect(page).toHaveTitle(/^Error: /);
  await check(page, heading);
}

test.describe(() => {
  test.use({ settings: { "sign_up.mode": "approval" } });

  test("the overview, users and events are accessible @js", async ({ page, admin, elsewhere }) => {
    await elsewhere.signUp(LONG);
    await page.reload();
    await check(page, "Overview");
    await admin.submit(`Approve ${LONG.email}`);
    await elsewhere.signIn(LONG);
    await elsewhere.page.goto("/admin");
    await check(elsewhere.page, "You cannot open the console");

    await admin.follow("Users");
    await check(page, "Users");
    await admin.follow(LONG.email);
    await check(page, LONG.email);
    await admin.follow("Delete");
    await check(page, `Delete: ${LONG.email}`);
    await page.goBack();
    await admin.follow("Unlock");
    await check(page, `Unlock: ${LONG.email}`);
    await page.goBack();
    await admin.follow("Edit");
    await check(page, `Edit ${LONG.email}`);
    await admin.submit("Save", { "Email address": "wrong", Metadata: "{" });
    await checkError(page, `Edit ${LONG.email}`);

    await admin.follow("Events");
    await check(page, "Events");
    await page.goto("/admin/doctor");
    await check(page, "Checks");
  });
});

test("the screens of groups are accessible @js", async ({ page, admin, server }) => {
  await server.run("user", "create", LONG.email, "--name", LONG.name, "--no-password");
  await admin.follow("Groups");
  await admin.submit("Create", { "New group": GROUP });
  await admin.submit("Add", { "New member": `no${LONG.email}` });
  await checkError(page, GROUP);
  await admin.submit("Add", { "New member": LONG.email });
  await check(page, GROUP);
  await admin.follow(`Remove ${LONG.email}`);
  await check(page, `Remove ${LONG.email} from ${GROUP}?`);
  await page.goBack();
  await admin.follow("Delete this group");
  await check(page, `Delete ${GROUP}?`);

  await admin.follow("Groups");
  await check(page, "Groups");
  await admin.submit("Create", { "New group": GROUP });
  await checkError(page, "Groups");
});

test("the screens of organizations are accessible @js", async ({ page, admin, server }) => {
  await server.run("user", "create", LONG.email, "--name", LONG.name, "--no-password");
  await admin.follow("Organizations");
  await admin.follow("New organization");
  await admin.submit("Create", { Name: GROUP, Owner: LONG.email });
  await admin.follow("Invite");
  await admin.submit("Invite", { "Email address": LONG.email });
  await checkError(page, `Invite someone to ${GROUP}`);
  await admin.submit("Invite", { "Email address": `no${LONG.email}` });
  await admin.follow("Credits");
  await admin.submit("Add to the ledger", { Amount: "250", Note: APP });
  await check(page, `Credits of ${GROUP}`);

  await admin.follow("Organizations");
  await check(page, "Organizations");
  await admin.follow(GROUP);
  await check(page, GROUP);
  await admin.follow(`Change ${LONG.email}`);
  await check(page, `${LONG.email} in ${GROUP}`);
});

test("the screens of apps are accessible @js", async ({ page, admin, server }) => {
  await server.run("group", "create", GROUP);
  await page.goto("/admin/new-app");
  await check(page, "Add an app");
  await admin.submit("Create", { URL: "wrong", "Redirect URIs": "wrong" });
  await checkError(page, "Add an app");
  await admin.field(GROUP).check();
  await admin.submit("Create", { Name: APP, URL: APP_URL, "Redirect URIs": `${APP_URL}/callback` });
  await expect(page.getByText("Copy the secret now")).toBeVisible();
  await check(page, APP);

  await server.run("user", "create", LONG.email, "--group", GROUP, "--no-password");
  await admin.submit("Check", { "Would this user get in, and with which claims?": LONG.email });
  await expect(page.getByText("These are the claims")).toBeVisible();
  await check(page, APP);
  for (const [link, heading] of [
    ["Edit", `Edit ${APP}`],
    ["Make a new secret", `Make a new secret for ${APP}?`],
    ["Delete", `Delete ${APP}?`],
    ["Apps", "Apps"],
  ]) {
    await page.goto(`/admin/apps/${APP}`);
    await admin.follow(link);
    await check(page, heading);
  }
});

test("the screens of webhooks are accessible @js", async ({ page, admin }) => {
  await page.goto("/admin/new-webhook");
  await admin.submit("Create", { URL: "wrong" });
  await checkError(page, "Add a webhook");
  await admin.submit("Create", { Name: APP, URL: new URL(`/${GROUP}`, page.url()).href });
  await expect(page.getByText("Copy the secret now")).toBeVisible();
  await check(page, APP);

  await admin.submit("Send a test event");
  await expect(async () => {
    await page.reload();
    expect(await page.getByRole("main").innerText()).toContain("Next attempt");
  }).toPass();
  await check(page, APP);
  await admin.submit("Pause");
  await check(page, APP);
  await admin.follow("Webhooks");
  await check(page, "Webhooks");
});

const unmailed = test.extend({
  mailbox: async ({}, use) => {
    const mailbox = await Mailbox.open({
      onRcptTo: ({ address }, _session, done) => done(new Error(`No mailbox for ${address}`)),
    });
    await use(mailbox);
    await mailbox.close();
  },
});

unmailed("invitations and unsent mail are accessible @js", async ({ page, admin, server }) => {
  await server.run("group", "create", GROUP);
  await admin.follow("Invitations");
  await admin.field(GROUP).check();
  await admin.submit("Invite");
  await checkError(page, "Invitations");
  await admin.submit("Invite", { "Email address": LONG.email });
  await check(page, "Invitations");

  await expect(async () => {
    await page.goto("/admin/mail");
    expect(await page.getByRole("main").innerText()).toContain("No mailbox for");
  }).toPass();
  await check(page, "Mail");

  await admin.follow("Invitations");
  await admin.follow(`Withdraw the invitation of ${LONG.email}`);
  await check(page, `Withdraw the invitation of ${LONG.email}`);
});
