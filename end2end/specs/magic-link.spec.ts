// Signing in by mail.

import { expect, expectAccessible, PERSON, test, type Visitor } from "../fixtures";

async function ask(visitor: Visitor, from = "/login") {
  await visitor.page.goto(from);
  await visitor.follow("Mail me a link");
  await visitor.submit("Send link", { "Email address": PERSON.email });
}

test("the code signs in, and leads on to the destination", async ({
  visitor,
  elsewhere,
  mailbox,
}) => {
  await elsewhere.signUp();
  await ask(visitor, "/account/password");
  const { code } = await mailbox.take(PERSON.email, /sign-in link/);
  await visitor.submit("Sign in", { Code: code === "123456" ? "654321" : "123456" });
  await visitor.expectError("Code", /wrong/);
  await visitor.submit("Send a new code");
  await visitor.submit("Sign in", { Code: code });
  await visitor.expectHeading("Choose a new password");
});

test("the link works in another browser, once", async ({ page, visitor, elsewhere, mailbox }) => {
  await visitor.signUp();
  await visitor.signOut();
  await ask(visitor);
  const { link } = await mailbox.take(PERSON.email, /sign-in link/);

  await elsewhere.page.goto(link);
  await expect(elsewhere.page.getByRole("main")).toContainText(PERSON.email);
  await elsewhere.submit("Sign in");
  await elsewhere.expectSignedIn();

  await page.goto(link);
  await visitor.expectHeading("This link no longer works");
  await visitor.follow("Get a new link");
  await visitor.expectHeading("Sign in by mail");
});

test("every magic-link page is accessible @js", async ({ page, visitor, elsewhere, mailbox }) => {
  await elsewhere.register();
  await page.goto("/magic-link");
  await expectAccessible(page);
  await ask(visitor);
  await expectAccessible(page);
  await page.goto((await mailbox.take(PERSON.email, /sign-in link/)).link);
  await expectAccessible(page);

  await visitor.submit("Sign in");
  await expect(page.getByRole("status")).toContainText("have been removed");
  await expectAccessible(page);
});
