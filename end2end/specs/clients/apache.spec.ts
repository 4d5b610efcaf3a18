// Apache with mod_auth_openidc, which keeps a session of its own.

import { expect, PERSON } from "../../fixtures";
import { test } from "../../fixtures/clients/apache";

test("Apache admits a group's member until they sign out at the server @js", async ({
  page,
  visitor,
  server,
  apache,
}) => {
  const report = `${apache}/report?year=2`;
  await visitor.signUp();
  await visitor.signOut();
  await server.run("group", "create", "staff");
  await server.run("group", "add", "staff", PERSON.email);

  await page.goto(report);
  await visitor.signIn();
  await visitor.expectHeading(`Hello ${PERSON.email}`);
  expect(page.url()).toBe(report);

  // With the browser's cookies and no redirect, only Apache's own session gives a 200.
  const status = async () => (await page.request.get(report, { maxRedirects: 0 })).status();
  expect(await status()).toBe(200);
  await visitor.signOut();
  await expect.poll(status, { message: "the back-channel logout" }).not.toBe(200);
  await page.goto(report);
  await visitor.expectHeading("Sign in");
});
