// Mailed links, in the browser that asked for them and in another.

import { expect, NEW_PASSWORD, PERSON, test } from "../fixtures";

test("opening a link spends nothing, and its button signs in", async ({
  page,
  visitor,
  elsewhere,
}) => {
  const { link } = await visitor.register();
  await elsewhere.page.goto(link);
  await page.goto(link);
  await expect(page.getByRole("main")).toContainText(PERSON.email);
  await visitor.submit("Verify");
  await visitor.expectSignedIn();

  await elsewhere.page.reload();
  await elsewhere.expectHeading("This link no longer works");
});

test("another browser must give the password to verify", async ({ visitor, elsewhere }) => {
  const password = "The password you signed up with";
  await elsewhere.page.goto((await visitor.register()).link);
  await elsewhere.submit("Verify", { [password]: "not the password" });
  await elsewhere.expectError(password, /not the password this account/);
  await elsewhere.submit("Verify", { [password]: PERSON.password });
  await elsewhere.expectSignedIn();
});

test("the owner takes back an address that a stranger registered", async ({
  visitor: stranger,
  elsewhere: owner,
}) => {
  await owner.page.goto((await stranger.register()).link);
  await owner.follow("Not yours, or forgotten? Reset it");
  const { code } = await owner.requestReset();
  await owner.submit("Set password", { Code: code, "New password": NEW_PASSWORD });
  await owner.expectSignedIn();

  await stranger.signIn();
  await stranger.expectError("Password", /do not match/);
});

test("a reset link works in another browser, and signs the first out", async ({
  page,
  visitor,
  elsewhere,
}) => {
  await visitor.signUp();
  await elsewhere.page.goto((await visitor.requestReset()).link);
  await elsewhere.submit("Set password", { "New password": NEW_PASSWORD });
  await elsewhere.expectSignedIn();

  await page.goto("/account");
  await visitor.expectHeading("Sign in");
});
