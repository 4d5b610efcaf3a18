// The documented deployment, from a link into a protected app and back.

import { expect, NEW_PASSWORD, PERSON } from "../fixtures";
import { APP, test } from "../fixtures/deployment";

test("a deep link leads through sign-up and back", async ({ visitor, javaScriptEnabled }) => {
  const { page } = visitor;
  const link = `${APP}/board?filter=${"[]=&,".repeat(420)}`;
  await page.goto(`${link}#/item/7`);
  await visitor.follow("Create an account");
  await visitor.signUp();
  await visitor.expectHeading(`Hello ${PERSON.email}`);
  expect(page.url()).toBe(javaScriptEnabled ? `${link}#/item/7` : link);

  await visitor.signOut();
  await page.goto(`${APP}/board#/item/8`);
  await visitor.signIn({ ...PERSON, password: "not the password" });
  await visitor.signIn();
  await expect(page).toHaveURL(javaScriptEnabled ? `${APP}/board#/item/8` : `${APP}/board`);

  await visitor.signOut();
  await page.goto(`${APP}/board#${"a,".repeat(2200)}`);
  await visitor.follow("Forgot your password?");
  await visitor.expectHeading("Reset your password");
});

test("the app may redirect anywhere, after any form", async ({ visitor }) => {
  const { page } = visitor;
  const leaveBy = async (signIn: () => Promise<void>) => {
    await page.goto(`${APP}/leave`);
    await signIn();
    await expect(page).toHaveURL(/^http:\/\/localhost:\d+\/left$/);
    await visitor.signOut();
  };

  await leaveBy(async () => {
    await visitor.follow("Create an account");
    await visitor.signUp();
  });
  await leaveBy(() => visitor.signIn());
  await leaveBy(async () => {
    await visitor.follow("Forgot your password?");
    await page.goto((await visitor.requestReset()).link);
    await visitor.submit("Set password", { "New password": NEW_PASSWORD });
  });
  await leaveBy(async () => {
    await visitor.follow("Forgot your password?");
    const { code } = await visitor.requestReset();
    // Here only the code knows of the destination.
    await page.goto(`/reset-password?email=${PERSON.email}`);
    await visitor.submit("Set password", { Code: code, "New password": PERSON.password });
  });
});
