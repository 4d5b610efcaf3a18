// The newcomer's journey, from signing up to signing in with a new password.

import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, NEW_PASSWORD, PERSON, test } from "../fixtures";
import { parseMail } from "../fixtures/mailbox";

test("a newcomer registers, verifies, signs out, resets and signs in", async ({
  page,
  visitor,
}) => {
  await page.goto("/");
  await visitor.follow("Create an account");
  const verification = await visitor.register();
  await visitor.expectHeading("Check your mail");
  await expect(page.getByRole("main")).toContainText(PERSON.email);
  await expect(page.getByRole("main")).not.toContainText("console");
  await visitor.submit("Verify", { Code: verification.code });
  await visitor.expectSignedIn();

  await visitor.signOut();
  await expect(page.getByRole("status")).toHaveText("You have signed out.");

  await visitor.follow("Forgot your password?");
  const reset = await visitor.requestReset();
  await visitor.submit("Set password", { Code: reset.code, "New password": NEW_PASSWORD });
  await visitor.expectSignedIn();

  await visitor.signOut();
  await visitor.signIn();
  await visitor.expectError("Password", /do not match/);
  await visitor.signIn({ ...PERSON, password: NEW_PASSWORD });
  await visitor.expectSignedIn();
});

test.describe("with no SMTP server", () => {
  test.use({ settings: { "smtp.url": "" } });

  test("the code is in the console and in an .eml file", async ({ page, visitor, server }) => {
    const { name, email, password } = PERSON;
    await page.goto("/register");
    await visitor.submit("Create account", {
      Name: name,
      "Email address": email,
      Password: password,
    });
    await expect(page.getByRole("main")).toContainText("printed in its console");

    await expect.poll(() => server.output).toContain(".eml");
    const folder = join(server.folder, "data/mail");
    const [file] = await readdir(folder);
    const { code } = await parseMail(await readFile(join(folder, file)));
    expect(server.output).toContain(`    ${code}\n`);
    await visitor.submit("Verify", { Code: code });
    await visitor.expectSignedIn();

    await visitor.signOut();
    await visitor.follow("Forgot your password?");
    await visitor.submit("Send code", { "Email address": email });
    await expect(page.getByRole("main")).toContainText("printed in its console");
    const resetCode = () => /new password:\s+(\d{6})/.exec(server.output)?.[1] ?? "";
    await expect.poll(resetCode).not.toBe("");
    await visitor.submit("Set password", { Code: resetCode(), "New password": NEW_PASSWORD });
    await visitor.expectSignedIn();
  });
});

test("an unusual address survives every redirect", async ({ visitor }) => {
  const person = { ...PERSON, email: "o'neil+a&b@example.com" };
  await visitor.signUp(person);
  await visitor.signOut();
  const { code } = await visitor.requestReset(person);
  await expect(visitor.field("Email address")).toHaveValue(person.email);
  await visitor.submit("Set password", { Code: code, "New password": NEW_PASSWORD });
  await visitor.expectSignedIn(person);
});

test("after a resend the first code works, pasted with a space", async ({ page, visitor }) => {
  const { code } = await visitor.register();
  await visitor.submit("Send a new code");
  await expect(page.getByRole("status")).toContainText("A new code is on its way.");
  await visitor.submit("Verify", { Code: ` ${code.slice(0, 3)} ${code.slice(3)} ` });
  await visitor.expectSignedIn();
});

test("signing in before verifying leads to the code", async ({ visitor, elsewhere }) => {
  const { code } = await visitor.register();
  await elsewhere.signIn();
  await elsewhere.expectHeading("Check your mail");
  await elsewhere.submit("Verify", { Code: code });
  await elsewhere.expectSignedIn();
});
