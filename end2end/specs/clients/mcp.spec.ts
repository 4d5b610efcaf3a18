// The MCP SDK finds the server from a 401, introduces itself, and asks its user for consent.

import { expect, PERSON, type Visitor } from "../../fixtures";
import { BACK } from "../../fixtures/clients";
import { test } from "../../fixtures/clients/mcp";
import { Assistant } from "../../fixtures/clients/mcp-client";
import type { Server } from "../../fixtures/server";

const CONSENT = "Allow Assistant to use your account?";

/** Signs up a member of `staff`, and gives their UUID. */
async function joinStaff(visitor: Visitor, server: Server): Promise<string> {
  await visitor.signUp();
  await server.run("group", "add", "staff", PERSON.email);
  const printed = await server.run("user", "show", PERSON.email, "--json");
  return (JSON.parse(printed) as { uuid: string }).uuid;
}

async function allow(visitor: Visitor, assistant: Assistant) {
  await visitor.page.goto(await assistant.expectRefusal());
  await visitor.expectHeading(CONSENT);
  // The host that will receive the code.
  await expect(visitor.page.getByRole("main")).toContainText("127.0.0.1");
  await visitor.submit("Allow");
  await visitor.expectHeading(BACK);
  await assistant.finish(visitor.page.url());
}

async function withdraw(visitor: Visitor, assistant: Assistant) {
  await visitor.page.goto("/account");
  await visitor.submit("Withdraw access from Assistant");
  await visitor.page.goto(await assistant.expectRefusal());
  await visitor.expectHeading(CONSENT);
}

test("a client that registers itself calls a tool until access is withdrawn", async ({
  visitor,
  server,
  notes,
  callback,
}) => {
  const id = await joinStaff(visitor, server);
  const assistant = new Assistant(notes, callback.uri);

  await allow(visitor, assistant);
  expect(await assistant.whoami()).toBe(id);

  await withdraw(visitor, assistant);
  await visitor.submit("Deny");
  await visitor.expectHeading(BACK);
  expect(new URL(visitor.page.url()).searchParams.get("error")).toBe("access_denied");
});

test("a client with a metadata document calls a tool until access is withdrawn @js", async ({
  visitor,
  server,
  notes,
  callback,
  clientDocument,
}) => {
  const id = await joinStaff(visitor, server);
  const assistant = new Assistant(notes, callback.uri, clientDocument);

  await allow(visitor, assistant);
  expect(assistant.kept.client?.client_id).toBe(clientDocument);
  expect(await assistant.whoami()).toBe(id);

  // Without an access token it is challenged, and refreshes.
  assistant.kept.tokens!.access_token = "";
  expect(await assistant.whoami()).toBe(id);

  await withdraw(visitor, assistant);
});

test("someone who has left the MCP server's group is kept out, with any client @js", async ({
  page,
  visitor,
  server,
  notes,
  callback,
}) => {
  const id = await joinStaff(visitor, server);
  const assistant = new Assistant(notes, callback.uri);
  await allow(visitor, assistant);
  expect(await assistant.whoami()).toBe(id);

  await server.run("group", "remove", "staff", PERSON.email);

  for (const client of [assistant, new Assistant(notes, callback.uri)]) {
    await page.goto(await client.expectRefusal());
    await visitor.expectHeading("You cannot open Notes");
  }
  expect(callback.arrivals).toHaveLength(1);
});
