// What a form does with mistakes, with a keyboard, and for a password manager.

import type { Page } from "@playwright/test";
import { expect, NEW_PASSWORD, PERSON, test } from "../fixtures";

test("sign-up errors stand beside their fields, and what was typed stays", async ({
  page,
  visitor,
}) => {
  await page.goto("/register");
  await visitor.submit("Create account");
  await visitor.expectError("Name", /Enter your name/);
  await visitor.expectError("Email address", /Enter an email address/);
  await visitor.expectError("Password", /at least 8 characters/);
  await expect(page).toHaveTitle(/^Error: /);

  const name = `"><b>名前</b> & 🌿`;
  await visitor.submit("Create account", {
    Name: name,
    "Email address": "person@",
    Password: "password",
  });
  await expect(visitor.field("Name")).toHaveValue(name);
  await expect(visitor.field("Name")).not.toHaveAttribute("aria-invalid");
  await expect(visitor.field("Email address")).toHaveValue("person@");
  await expect(visitor.field("Email address")).toBeFocused();
  await expect(visitor.field("Password")).toBeEmpty();
  await visitor.expectError("Password", /too common/);
  expect(new URL(page.url()).search).toBe("");
});

test("a wrong password and an unknown address read the same", async ({ page, visitor }) => {
  await visitor.register();
  const screens = [];
  for (const email of [PERSON.email, "unknown@example.com"]) {
    await visitor.signIn({ ...PERSON, email, password: "not the password" });
    await visitor.expectError("Password", /do not match/);
    await expect(visitor.field("Email address")).toHaveValue(email);
    await expect(visitor.field("Password")).toBeEmpty();
    screens.push(await page.getByRole("main").innerText());
  }
  expect(screens[0]).toBe(screens[1]);
});

test("a wrong code or a weak password does not spend the right code", async ({ visitor }) => {
  const verification = await visitor.register();
  const wrong = verification.code === "000000" ? "111111" : "000000";
  await visitor.submit("Verify", { Code: wrong });
  await visitor.expectError("Code", /wrong or no longer works/);
  await expect(visitor.field("Code")).toHaveValue(wrong);
  await visitor.submit("Verify", { Code: verification.code });

  const { code } = await visitor.requestReset();
  await visitor.submit("Set password", { Code: code, "New password": "short" });
  await visitor.expectError("New password", /at least 8 characters/);
  await expect(visitor.field("Code")).toHaveValue(code);
  await visitor.submit("Set password", { "New password": NEW_PASSWORD });
  await visitor.expectSignedIn();
});

test("signing up and in takes only a keyboard", async ({ page, visitor, mailbox }) => {
  const { keyboard } = page;
  const enter = () => visitor.navigate(() => keyboard.press("Enter"));
  const typeInto = async (label: string, text: string) => {
    await expect(visitor.field(label)).toBeFocused();
    await expect(visitor.field(label)).toHaveCSS("outline-style", "solid");
    await keyboard.type(text);
  };

  await page.goto("/login");
  await expect(visitor.field("Email address")).toBeFocused();
  await tabTo(page, "Create an account");
  await enter();
  await typeInto("Name", PERSON.name);
  await keyboard.press("Tab");
  await typeInto("Email address", PERSON.email);
  await keyboard.press("Tab");
  await typeInto("Password", PERSON.password);
  await enter();
  // Enter must press Verify, not the button that sends a new code.
  await typeInto("Code", (await mailbox.take(PERSON.email)).code);
  await enter();
  await visitor.expectSignedIn();

  await tabTo(page, "Sign out");
  await enter();
  await typeInto("Email address", PERSON.email);
  await keyboard.press("Tab");
  await typeInto("Password", PERSON.password);
  await enter();
  await visitor.expectSignedIn();
});

test("a password can be shown and hidden again @js", async ({ page, visitor }) => {
  await page.goto("/login");
  const password = visitor.field("Password");
  await password.fill(PERSON.password);
  await visitor.button("Show").click();
  await expect(password).toHaveAttribute("type", "text");
  await visitor.button("Hide").press("Space");
  await expect(password).toHaveAttribute("type", "password");
  await expect(password).toHaveValue(PERSON.password);
});

test("no button is offered that needs a script @no-js", async ({ page }) => {
  await page.goto("/register");
  await expect(page.getByRole("button")).toHaveText(["Create account"]);
});

test("each field tells a password manager what it holds", async ({
  page,
  visitor,
  javaScriptEnabled,
}) => {
  const verification = await visitor.register();
  const reset = await visitor.requestReset();
  await page.context().clearCookies();
  const forms = {
    "/login": [javaScriptEnabled ? "username webauthn" : "username", "current-password"],
    "/register": ["name", "username", "new-password"],
    "/verify-email": ["username", "one-time-code", "current-password"],
    "/forgot-password": ["username"],
    "/reset-password": ["username", "one-time-code", "new-password"],
    [verification.link]: ["username", "current-password"],
    [reset.link]: ["username", "new-password"],
  };
  for (const [url, expected] of Object.entries(forms)) {
    await page.goto(url);
    const fields = await page.locator("input:visible").all();
    const found = () => Promise.all(fields.map((field) => field.getAttribute("autocomplete")));
    await expect.poll(found, url).toEqual(expected);
  }
  await expect(visitor.field("Email address")).toHaveValue(PERSON.email);
});

async function tabTo(page: Page, text: string) {
  for (let presses = 0; presses < 50; presses++) {
    await page.keyboard.press("Tab");
    if ((await page.locator(":focus").allInnerTexts()).includes(text)) return;
  }
  throw new Error(`Tab never reaches "${text}"`);
}
