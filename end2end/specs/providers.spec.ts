// Signing in through the four providers, each of which is on another site.

import { expect, expectAccessible, PERSON, Visitor } from "../fixtures";
import { answer, consent, FORM_POST, PROVIDERS, test } from "../fixtures/providers";

for (const provider of PROVIDERS) {
  test(`${provider} creates an account and opens it again`, async ({
    page,
    visitor,
    mailbox,
    javaScriptEnabled,
  }) => {
    await page.goto("/register");
    await visitor.follow(`Continue with ${provider}`);
    expect(new URL(page.url()).hostname).toBe("127.0.0.1");
    await consent(visitor, provider, javaScriptEnabled);
    // The emulator sends no `xms_edov`, so its word for the address is not enough.
    if (provider === "Microsoft") {
      await visitor.submit("Verify", { Code: (await mailbox.take(PERSON.email, /^Verify/)).code });
    }
    await visitor.expectSignedIn();
    await expect(visitor.button(`Unlink ${provider}`)).toBeVisible();

    await visitor.signOut();
    await page.goto("/login?next=/account%3Ffrom=app");
    await visitor.follow(`Continue with ${provider}`);
    await consent(visitor, provider, javaScriptEnabled);
    await expect(page).toHaveURL("/account?from=app");
    await expect(visitor.field("Name")).toHaveValue(PERSON.name);
  });
}

test("Apple's POST is cross-site and has no cookies, and two tabs both finish", async ({
  page,
  visitor,
  context,
  mailbox,
  javaScriptEnabled,
}) => {
  const tab = new Visitor(await context.newPage(), mailbox);
  for (const one of [visitor, tab]) {
    await one.page.goto("/login");
    await one.follow("Continue with Apple");
  }
  const posting = page.waitForRequest((request) => request.url().endsWith(FORM_POST));
  for (const one of [visitor, tab]) {
    await consent(one, "Apple", javaScriptEnabled);
    await one.expectSignedIn();
  }
  const headers = await (await posting).allHeaders();
  expect([headers["sec-fetch-site"], headers.cookie]).toEqual(["cross-site", undefined]);
});

test("Apple's POST signs in no browser but the one that began", async ({
  page,
  visitor,
  elsewhere,
  javaScriptEnabled,
}) => {
  await page.goto("/login");
  await visitor.follow("Continue with Apple");
  await elsewhere.page.goto(page.url());
  await consent(elsewhere, "Apple", javaScriptEnabled);
  await expect(elsewhere.page.getByRole("main")).toContainText("not started in this browser");
  await elsewhere.follow("Back to the start");
  await elsewhere.expectHeading("Sign in");
});

test("the form-post page hands an app what was posted, as text", async ({ page, visitor }) => {
  await page.goto("/login");
  await visitor.follow("Continue with Apple");
  const markup = `</script><script>throw new Error("ran")</script>'"\\ +`;
  const posted = { code: markup, id_token: markup, state: JSON.stringify({ state: markup }) };
  await answer(visitor, posted);
  await page.waitForURL(({ pathname }) => pathname === "/auth/apple/callback");
  const fragment = new URLSearchParams(new URL(page.url()).hash.slice(1));
  expect(Object.fromEntries(fragment)).toEqual(posted);
});

test("a form-post with no code ends on the sign-in page, which says why", async ({
  page,
  visitor,
}) => {
  await page.goto("/login");
  await visitor.follow("Continue with Apple");
  await answer(visitor, { state: "{}" });
  await expect(page).toHaveURL("/login", { timeout: 15_000 });
  await expect(page.getByRole("alert")).toContainText("Missing required parameters from Apple");
});

test("cancelling leads back to the sign-in page", async ({ page, visitor }) => {
  await page.goto("/login");
  for (const [provider, error] of [
    ["Google", "access_denied"],
    ["Apple", "user_cancelled_authorize"],
  ]) {
    await visitor.follow(`Continue with ${provider}`);
    await answer(visitor, { error });
    await visitor.expectHeading("Sign in");
    await expect(page.getByRole("status")).toContainText("cancelled");
  }
});

test("providers are linked and unlinked, but never the last way in", async ({
  page,
  visitor,
  javaScriptEnabled,
}) => {
  await page.goto("/login");
  await visitor.follow("Continue with GitHub");
  await consent(visitor, "GitHub", javaScriptEnabled);
  await visitor.follow("Link Apple");
  await consent(visitor, "Apple", javaScriptEnabled);
  await expect(page.getByRole("status")).toContainText("is linked");
  await visitor.submit("Unlink GitHub");
  await expect(page.getByRole("link", { name: "Link GitHub" })).toBeVisible();
  await visitor.submit("Unlink Apple");
  await expect(page.getByRole("alert")).toContainText("only way to sign in");
  await expect(visitor.button("Unlink Apple")).toBeVisible();
});

test("a password user who comes through Microsoft signs in once to link it", async ({
  page,
  visitor,
  javaScriptEnabled,
}) => {
  await visitor.signUp();
  await visitor.signOut();
  await visitor.follow("Continue with Microsoft");
  await consent(visitor, "Microsoft", javaScriptEnabled);
  await expect(page.getByRole("status")).toContainText("already has an account");
  await visitor.submit("Sign in", { Password: PERSON.password });
  await visitor.submit("Link it");
  await expect(visitor.button("Unlink Microsoft")).toBeVisible();
});

test("the pages are accessible with providers on @js", async ({ page, visitor }) => {
  const check = async () => {
    await expectAccessible(page);
    await expect(page.locator("html")).toHaveJSProperty("scrollWidth", 320);
  };
  await page.setViewportSize({ width: 320, height: 900 });
  for (const path of ["/auth/google/callback", "/register", "/login"]) {
    await page.goto(path);
    await check();
  }
  await visitor.follow("Continue with Google");
  await consent(visitor, "Google", true);
  await visitor.expectSignedIn();
  await check();
});
