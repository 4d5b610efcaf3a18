// Where people end up: `next` survives the whole journey, and never leads off the site.

import { expect, NEW_PASSWORD, PERSON, test } from "../fixtures";

const DESTINATION = "/account?from=shop&item=a%20b";
const START = `/login?next=${encodeURIComponent(DESTINATION)}`;

test("it survives sign-up, a mistake, a resend and the code", async ({ page, visitor }) => {
  await page.goto(START);
  await visitor.follow("Create an account");
  await visitor.submit("Create account");
  const { code } = await visitor.register();
  await visitor.submit("Send a new code");
  await visitor.submit("Verify", { Code: code });
  await expect(page).toHaveURL(DESTINATION);
});

test("it survives a wrong password and a reset by code", async ({ page, visitor }) => {
  await visitor.register();
  await page.goto(START);
  await visitor.signIn({ ...PERSON, password: "not the password" });
  await visitor.follow("Forgot your password?");
  await expect(visitor.field("Email address")).toHaveValue(PERSON.email);
  const { code } = await visitor.requestReset();
  await visitor.submit("Set password", { Code: code, "New password": NEW_PASSWORD });
  await expect(page).toHaveURL(DESTINATION);
});

test("mailed links carry it to another browser", async ({ page, visitor, elsewhere }) => {
  await page.goto(START);
  await visitor.follow("Create an account");
  await elsewhere.page.goto((await visitor.register()).link);
  await elsewhere.submit("Verify", { "The password you signed up with": PERSON.password });
  await expect(elsewhere.page).toHaveURL(DESTINATION);

  await page.goto(START);
  await visitor.follow("Forgot your password?");
  await elsewhere.page.goto((await visitor.requestReset()).link);
  await elsewhere.submit("Set password", { "New password": NEW_PASSWORD });
  await expect(elsewhere.page).toHaveURL(DESTINATION);
});

test("a second sign-in tab goes on to it, unless it is on another site", async ({
  page,
  visitor,
  startServer,
}) => {
  await visitor.signUp();
  await page.goto(START);
  await expect(page).toHaveURL(DESTINATION);

  const other = await startServer();
  await page.goto(`/login?next=${encodeURIComponent(`${other.url}/healthz`)}`);
  await expect(page).toHaveURL("/account");
});

test("it may be on an allowed origin", async ({ page, visitor, server: app, startServer }) => {
  const signIn = await startServer({ allowed_origins: app.url });
  await page.goto(`${signIn.url}/register?next=${encodeURIComponent(`${app.url}/healthz`)}`);
  await visitor.signUp();
  await expect(page).toHaveURL(`${app.url}/healthz`);
});
