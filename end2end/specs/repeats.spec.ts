// Double clicks, Back and reload.

import type { Page } from "@playwright/test";
import { expect, NEW_PASSWORD, PERSON, test } from "../fixtures";

/**
 * Makes every click a double click as the server sees one: the form arrives twice, and the
 * browser never reads the first reply. A real double click does that only when the timing is right.
 */
async function postTwice(page: Page): Promise<number[]> {
  const firstReplies: number[] = [];
  await page.route("**/*", async (route, request) => {
    if (request.method() === "POST") {
      const cookies = await page.context().cookies(request.url());
      const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
      const headers = { ...request.headers(), cookie };
      const body = request.postData();
      const reply = await fetch(request.url(), {
        method: "POST",
        headers,
        body,
        redirect: "manual",
      });
      firstReplies.push(reply.status);
    }
    await route.continue();
  });
  return firstReplies;
}

test("double clicks on sign-up and on codes end signed in", async ({ page, visitor }) => {
  const firstReplies = await postTwice(page);
  await visitor.signUp();
  await visitor.expectSignedIn();

  await visitor.signOut();
  const { code } = await visitor.requestReset();
  await visitor.submit("Set password", { Code: code, "New password": NEW_PASSWORD });
  await visitor.expectSignedIn();
  expect(firstReplies).toEqual([303, 303, 303, 303, 303]);
});

test("double clicks on a link's button end signed in", async ({ page, visitor }) => {
  const { link } = await visitor.register();
  const firstReplies = await postTwice(page);
  await page.goto(link);
  await visitor.submit("Verify");
  await visitor.expectSignedIn();

  await page.goto((await visitor.requestReset()).link);
  await visitor.submit("Set password", { "New password": NEW_PASSWORD });
  await visitor.expectSignedIn();
  expect(firstReplies).toEqual([303, 303, 303]);
});

test("a double click on a new password ends on the account page", async ({ page, visitor }) => {
  await visitor.signUp();
  await visitor.follow("Change password");
  const firstReplies = await postTwice(page);
  await visitor.submit("Set password", { "New password": NEW_PASSWORD });
  await visitor.expectSignedIn();
  await expect(page.getByRole("status")).toContainText("Your password is changed");
  expect(firstReplies).toEqual([303]);
});

test("Back and reload never strand anyone", async ({ page, visitor }) => {
  const { code } = await visitor.register();
  await page.reload();
  await page.goBack();
  await visitor.expectHeading("Create your account");
  await page.goForward();
  await visitor.submit("Verify", { Code: code });
  await page.goBack();
  await visitor.expectSignedIn();

  await visitor.signOut();
  await page.goBack();
  await visitor.expectHeading("Sign in");
  await expect(page.getByRole("main")).not.toContainText(PERSON.email);
});

test("a form with an error can be reloaded, and outlives its cookies", async ({
  page,
  visitor,
}) => {
  await page.goto("/register?next=/healthz");
  await visitor.submit("Create account", { Name: PERSON.name });
  await page.reload();
  await visitor.expectHeading("Create your account");

  await page.context().clearCookies();
  await visitor.signUp();
  await expect(page).toHaveURL("/healthz");
});

// Without a script the browser asks before it posts again, as the reply may not be cached.
test("Back to a form that showed an error finds the form @js", async ({ page, visitor }) => {
  await visitor.signIn();
  await visitor.expectError("Password", /do not match/);
  await visitor.follow("Forgot your password?");
  await page.goBack();
  await visitor.expectHeading("Sign in");
});
