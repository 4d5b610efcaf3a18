// The account page, and each change that it leads to.

import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, NEW_PASSWORD, PERSON, test, type Visitor } from "../fixtures";

const NEW_ADDRESS = "o'neil+new@example.org";

function section(page: Page, heading: string) {
  return page.locator("section", { has: page.getByRole("heading", { name: heading }) });
}

async function download(visitor: Visitor): Promise<unknown> {
  const [file] = await Promise.all([
    visitor.page.waitForEvent("download"),
    visitor.button("Download my data").click(),
  ]);
  expect(file.suggestedFilename()).toBe("account.json");
  return JSON.parse(await readFile(await file.path(), "utf8"));
}

test("the name, the password and the address change", async ({ page, visitor, mailbox }) => {
  await visitor.signUp();
  await visitor.submit("Save", { Name: " " });
  await visitor.expectError("Name", /Enter your name/);
  await visitor.submit("Save", { Name: "<Zoë> 🦋" });
  await expect(visitor.field("Name")).toHaveValue("<Zoë> 🦋");

  await visitor.follow("Change password");
  await visitor.submit("Set password", { "New password": NEW_PASSWORD });
  await expect(page.getByRole("status")).toContainText("Your password is changed");

  await visitor.follow("Change email address");
  await visitor.submit("Send code", { "New email address": "typo@example.org" });
  await visitor.follow("Enter another");
  await visitor.submit("Send code", { "New email address": NEW_ADDRESS });
  await visitor.submit("Send a new code");
  await expect(page.getByRole("status")).toContainText("A new code is on its way.");
  await visitor.submit("Confirm address", { Code: (await mailbox.take(NEW_ADDRESS)).code });
  await mailbox.take(PERSON.email, /address was changed/);

  const changed = { ...PERSON, email: NEW_ADDRESS, password: NEW_PASSWORD };
  await visitor.signOut();
  await visitor.signIn(changed);
  await visitor.expectSignedIn(changed);
});

test("one device is signed out, then all of them", async ({ page, visitor, elsewhere }) => {
  await visitor.signUp();
  await elsewhere.signIn();
  await page.reload();
  const devices = section(page, "Devices").locator(".row");
  await expect(devices).toHaveCount(2);

  const other = devices.filter({ hasNotText: "This device" });
  await visitor.navigate(() => other.getByRole("button").click());
  await expect(devices).toHaveCount(1);
  await expect(section(page, "Recent activity")).toContainText("Signed out");
  await elsewhere.page.reload();
  await elsewhere.expectHeading("Sign in");

  await elsewhere.signIn();
  await elsewhere.submit("Sign out everywhere");
  await expect(elsewhere.page.getByRole("status")).toHaveText("Every device is signed out.");
  await page.reload();
  await visitor.expectHeading("Sign in");
});

test("the data is downloaded, and the account deleted", async ({ page, visitor }) => {
  await visitor.signUp();
  expect(await download(visitor)).toMatchObject({ user: { email: PERSON.email } });

  await visitor.follow("Delete my account");
  await visitor.submit("Delete my account");
  await expect(page.getByRole("status")).toHaveText("Your account has been deleted.");
  await visitor.signIn();
  await visitor.expectError("Password", /do not match/);
});

test.describe("when the sign-in is no longer recent", () => {
  // The binary keeps real time, so this must pass, yet be long enough for a slow machine's clicks.
  test.use({ settings: { "sessions.recent": "15s" } });

  test("the password is asked for, or a mailed code where there is none", async ({
    visitor,
    elsewhere,
    mailbox,
    request,
  }) => {
    const email = "passwordless@example.com";
    await request.post("/api/auth/register", { data: { ...PERSON, username: "Test", email } });
    await elsewhere.page.goto("/magic-link");
    await elsewhere.submit("Send link", { "Email address": email });
    await elsewhere.submit("Sign in", { Code: (await mailbox.take(email, /sign-in link/)).code });
    await visitor.signUp();
    // This is the later sign-in, so once it is no longer recent, neither is.
    const landing = async () => (await visitor.page.request.get("/account/email")).url();
    await expect.poll(landing).toContain("/account/confirm");

    await visitor.submit("Download my data");
    await visitor.submit("Confirm", { Password: NEW_PASSWORD });
    await visitor.expectError("Password", /not your password/);
    await visitor.submit("Confirm", { Password: PERSON.password });
    expect(await download(visitor)).toMatchObject({ user: { email: PERSON.email } });

    await elsewhere.follow("Set password");
    await elsewhere.submit("Send code");
    await elsewhere.submit("Confirm", { Code: (await mailbox.take(email, /^Confirm/)).code });
    await elsewhere.submit("Set password", { "New password": NEW_PASSWORD });
    await expect(elsewhere.page.getByRole("status")).toContainText("Your password is changed");
  });
});

test("every account page is accessible and fits a phone @js", async ({
  page,
  visitor,
  mailbox,
}) => {
  const long = `${"long".repeat(15)}@example.org`;
  await page.setViewportSize({ width: 320, height: 640 });
  await visitor.signUp();
  await visitor.follow("Change email address");
  await visitor.submit("Send code", { "New email address": long });

  const paths = "email email/confirm password confirm confirm/code export delete".split(" ");
  const { link } = await mailbox.take(long);
  for (const url of ["/account", link, ...paths.map((path) => `/account/${path}`)]) {
    expect((await page.goto(url))?.status()).toBe(200);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(320);
  }
});
