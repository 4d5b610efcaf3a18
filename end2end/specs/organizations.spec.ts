// An organization's owner and someone new, on the account pages.

import { checkPage, expect, PERSON, test, type Visitor } from "../fixtures";
import type { Mailbox } from "../fixtures/mailbox";

const OWNER = { ...PERSON, name: "Test Owner", email: "owner@example.com" };

/** The organization and the role that a proxy would be told for this browser's next request. */
async function told({ page }: Visitor) {
  const headers = (await page.request.get("/forward-auth")).headers();
  return [headers["x-vestibule-organization"], headers["x-vestibule-role"]];
}

/** Gives the new organization's id, and stays on its page. */
async function found(visitor: Visitor, name: string) {
  await visitor.page.goto("/account");
  await visitor.follow("Create an organization");
  await visitor.submit("Create an organization", { Name: name });
  await visitor.expectHeading(name);
  return new URL(visitor.page.url()).pathname.split("/").pop();
}

async function invite(owner: Visitor, mailbox: Mailbox, email: string) {
  await owner.submit("Send an invitation", { "Email address": email });
  return mailbox.take(email, /invited/);
}

test("someone new is invited, joins, switches, is removed, and loses access", async ({
  visitor: owner,
  elsewhere: guest,
  mailbox,
}) => {
  await owner.signUp(OWNER);
  const acme = await found(owner, "Acme");
  await owner.field("Role").selectOption("Admin");
  await guest.page.goto((await invite(owner, mailbox, PERSON.email)).link);
  await guest.submit("Create account and join", { Name: PERSON.name, Password: PERSON.password });
  expect(await told(guest)).toEqual([acme, "admin"]);

  const own = await found(guest, "Side project");
  await guest.submit("Switch to Side project");
  expect(await told(guest)).toEqual([own, "owner"]);
  await guest.submit("Switch to Acme");
  expect(await told(guest)).toEqual([acme, "admin"]);
  await guest.follow("Open Acme");

  await owner.navigate(() => owner.page.reload());
  await owner.follow(`Change ${PERSON.email}`);
  await owner.submit("Remove from the organization");

  expect(await told(guest)).toEqual([own, "owner"]);
  expect((await guest.page.reload())?.status()).toBe(404);
});

test.describe(() => {
  test.use({ viewport: { width: 320, height: 900 } });

  // Neither has a place to break.
  const NAME = "Acme".repeat(12);
  const LONG = { ...PERSON, email: `${"long".repeat(10)}@example.com` };

  test("the pages and the mail are accessible @js", async ({
    page,
    visitor: owner,
    elsewhere: guest,
    mailbox,
  }) => {
    await owner.signUp(OWNER);
    await found(owner, NAME);
    const mail = await invite(owner, mailbox, LONG.email);
    await owner.submit("Send an invitation", { "Email address": OWNER.email });
    await owner.expectError("Email address", /a member already/);
    await checkPage(page, NAME);

    await guest.page.setContent(mail.html);
    await checkPage(guest.page, mail.subject);
    await guest.page.goto(mail.link);
    await checkPage(guest.page, "Join Vestibule");
    await guest.signUp(LONG);
    await checkPage(guest.page, "Your account");
    await guest.page.goto(mail.link);
    await checkPage(guest.page, "Join an organization");
    await guest.submit("Accept the invitation");
    await guest.follow("Leave the organization");
    await checkPage(guest.page, "Leave this organization?");

    await page.goto("/account");
    await owner.follow(`Open ${NAME}`);
    await owner.follow(`Change ${LONG.email}`);
    await checkPage(page, LONG.name);
  });
});
