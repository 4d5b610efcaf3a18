// Every page and error state passes axe in light and dark, and fits the narrowest phone.

import { checkPage as check, expect, PERSON, test } from "../fixtures";

test.use({ viewport: { width: 320, height: 900 } });

const LONG = { ...PERSON, email: `${"long".repeat(12)}@example.com` };

test.describe(() => {
  // Without SMTP the pages show one more note.
  test.use({ settings: { "smtp.url": "" } });

  for (const [path, heading, button] of [
    ["/login?notice=signed-out", "Sign in", "Sign in"],
    ["/register", "Create your account", "Create account"],
    ["/verify-email", "Verify your address", "Verify"],
    ["/forgot-password", "Reset your password", "Send code"],
    ["/reset-password", "Choose a new password", "Set password"],
    ["/magic-link", "Sign in by mail", "Send link"],
    ["/magic-link/code", "Check your mail", "Sign in"],
  ]) {
    test(`${path} is accessible, also with errors @js`, async ({ page, visitor }) => {
      await page.goto(path);
      await check(page, heading);
      await visitor.submit(button);
      await expect(page).toHaveTitle(/^Error: /);
      await check(page, heading);
    });
  }
});

test("the pages that follow a sign-up are accessible @js", async ({ page, visitor }) => {
  const { link } = await visitor.register(LONG);
  await check(page, "Check your mail");
  await visitor.submit("Verify");
  await check(page, "Check your mail");
  await page.goto(link);
  await check(page, "Verify your address");
  await visitor.submit("Verify");
  await check(page, "Your account");
});

test("mail and its links are accessible @js", async ({ page, visitor }) => {
  const verification = await visitor.register(LONG);
  const reset = await visitor.requestReset(LONG);
  await page.context().clearCookies();
  for (const [link, heading, button] of [
    [verification.link, "Verify your address", "Verify"],
    [reset.link, "Choose a new password", "Set password"],
  ]) {
    await page.goto(link);
    await check(page, heading);
    await visitor.submit(button);
    await check(page, heading);
  }

  const reader = await page.context().newPage();
  await reader.setContent(reset.html);
  await check(reader, "Reset your password");
});

test("the error pages are accessible @js", async ({ page, visitor, request }) => {
  await page.goto("/nowhere");
  await check(page, "Page not found");
  await page.goto("/reset-password/unknown");
  await check(page, "This link no longer works");

  for (let guess = 0; guess < 10; guess++) {
    await request.post("/login", { form: { email: PERSON.email, password: `guess ${guess}` } });
  }
  await visitor.signIn();
  await expect(page.getByRole("alert")).toContainText("Too many attempts");
  await check(page, "Sign in");
});

test("the API reference is accessible, and loads nothing from outside @js", async ({
  page,
  server,
}) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto("/reference");
  for (const route of ["GET /api/auth/me", "POST /auth/signup", "POST /introspect"]) {
    await page.getByText(route, { exact: true }).click();
  }
  await expect(page.locator("details[open] pre").first()).toContainText("email: string");
  await check(page, "API reference");
  expect([...origins]).toEqual([server.url]);
});
