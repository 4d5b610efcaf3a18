// Passkeys, through Chromium's virtual authenticator.

import { expect, expectAccessible, test } from "../fixtures";
import {
  addPasskey,
  attachDevice,
  imitations,
  turnOnTwoStep,
  withoutAutofill,
  withoutJsonMethods,
  withPasswordManager,
} from "../fixtures/factors";

test("a passkey is added, renamed, used and removed @js", async ({ page, visitor }) => {
  await attachDevice(page);
  await withoutAutofill(page);
  await visitor.signUp();
  await addPasskey(visitor, "<b>Laptop</b>");
  await expect(page.getByRole("main")).toContainText("Your passkey is added.");

  await visitor.follow("Edit passkey <b>Laptop</b>");
  await visitor.submit("Save", { Name: "Work laptop" });
  await visitor.signOut();
  await visitor.submit("Use a passkey");
  await visitor.expectSignedIn();

  await visitor.follow("Edit passkey Work laptop");
  await visitor.submit("Remove passkey");
  await visitor.signOut();
  await visitor.submit("Use a passkey");
  await expect(page.getByRole("main")).toContainText("That passkey was not accepted.");
});

test("autofill signs in with both steps, and keeps the destination @js", async ({
  page,
  visitor,
}) => {
  await attachDevice(page);
  await visitor.signUp();
  await addPasskey(visitor, "Laptop");
  await turnOnTwoStep(visitor);
  await page.context().clearCookies();

  await page.goto("/login?next=/account/two-step", { waitUntil: "commit" });

  await visitor.expectHeading("Two-step sign-in is on");
});

for (const kind of ["no JSON methods", ...imitations] as const) {
  test(`a passkey is added and used, by autofill and by button, with ${kind} @js`, async ({
    page,
    visitor,
  }) => {
    await attachDevice(page);
    await (kind === "no JSON methods" ? withoutJsonMethods(page) : withPasswordManager(page, kind));
    await visitor.signUp();
    await addPasskey(visitor, "Laptop");
    await expect(page.getByRole("main")).toContainText("Your passkey is added.");

    await page.context().clearCookies();
    await page.goto("/login", { waitUntil: "commit" });
    await visitor.expectSignedIn();

    await withoutAutofill(page);
    await visitor.signOut();
    await visitor.submit("Use a passkey");
    await visitor.expectSignedIn();
  });
}

test("a device is not given a second passkey for one account @js", async ({ page, visitor }) => {
  await attachDevice(page);
  await visitor.signUp();
  await addPasskey(visitor, "Laptop");
  await visitor.follow("Add a passkey");

  await visitor.button("Add passkey").click();

  await expect(page.getByText("Your device did not finish.")).toBeVisible();
});

test("a device that cannot verify its owner leaves the password @js", async ({ page, visitor }) => {
  const device = await attachDevice(page);
  await withoutAutofill(page);
  await visitor.signUp();
  await addPasskey(visitor, "Laptop");
  await visitor.signOut();
  await device.failVerification();

  await visitor.button("Use a passkey").click();

  await expect(page.getByText("Your device did not finish.")).toBeVisible();
  await visitor.signIn();
  await visitor.expectSignedIn();
});

test("the passkey pages are accessible @js", async ({ page, visitor }) => {
  await attachDevice(page);
  await visitor.signUp();
  await visitor.follow("Add a passkey");
  await expectAccessible(page);
  await visitor.submit("Add passkey");
  await expectAccessible(page);
  await visitor.follow("Edit passkey Passkey");
  await expectAccessible(page);
});

test("no passkey is offered without JavaScript @no-js", async ({ page, visitor }) => {
  await page.goto("/login");
  await expect(visitor.button("Sign in")).toBeVisible();
  await expect(visitor.button("Use a passkey")).toHaveCount(0);

  await visitor.signUp();
  await visitor.expectSignedIn();
  await expect(page.getByRole("link", { name: "Add a passkey" })).toHaveCount(0);
});
