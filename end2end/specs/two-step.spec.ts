// Two-step sign-in, with codes from the `otpauth` package.

import { expect, expectAccessible, test } from "../fixtures";
import { readKey, turnOnTwoStep } from "../fixtures/factors";

const CODE = "Authenticator or recovery code";

test("a code from the app finishes one sign-in, and a recovery code another", async ({
  page,
  visitor,
}) => {
  await visitor.signUp();
  const { nextCode, recoveryCodes } = await turnOnTwoStep(visitor);
  expect(recoveryCodes).toHaveLength(10);
  await visitor.signOut();

  await visitor.signIn();
  await visitor.expectHeading("One more step");
  await page.goto("/account");
  await visitor.expectHeading("Sign in");

  const code = nextCode();
  await visitor.signIn();
  await visitor.submit("Sign in", { [CODE]: code });
  await visitor.expectSignedIn();

  await visitor.signOut();
  await visitor.signIn();
  await visitor.submit("Sign in", { [CODE]: code });
  await visitor.expectError(CODE, /used already/);
  await visitor.submit("Sign in", { [CODE]: recoveryCodes[0] });
  await expect(page.getByRole("main")).toContainText("9 recovery codes left");
});

test("recovery codes are made anew, and two-step sign-in is turned off", async ({
  page,
  visitor,
}) => {
  await visitor.signUp();
  const { recoveryCodes } = await turnOnTwoStep(visitor);

  await visitor.follow("Manage two-step sign-in");
  await visitor.submit("Make new recovery codes");
  await expect(page.locator(".codes li")).toHaveCount(10);
  await expect(page.getByRole("main")).not.toContainText(recoveryCodes[0]);

  await page.goto("/account/two-step");
  await visitor.submit("Turn off");
  await visitor.signOut();
  await visitor.signIn();
  await visitor.expectSignedIn();
});

test("the two-step pages are accessible @js", async ({ page, visitor }) => {
  await visitor.signUp();
  await visitor.follow("Set up two-step sign-in");
  await expectAccessible(page);
  await visitor.submit("Turn on", { "Code from the app": (await readKey(visitor)).generate() });
  await expectAccessible(page);
  await page.goto("/account/two-step");
  await expectAccessible(page);
  await visitor.signOut();
  await visitor.signIn();
  await visitor.submit("Sign in", { [CODE]: "wrong" });
  await expectAccessible(page);
});
