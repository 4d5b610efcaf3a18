// Auth.js, with a generic OpenID provider at its defaults: PKCE, no state and no nonce.

import { Auth, type AuthConfig } from "@auth/core";
import { expect, PERSON } from "../../fixtures";
import { headed, test } from "../../fixtures/clients";

test("a new person signs up in the middle of an Auth.js sign-in", async ({
  page,
  visitor,
  server,
  createApp,
  serve,
}) => {
  const config: AuthConfig = { secret: "only-for-this-test", trustHost: true, providers: [] };
  const shop = await serve((request) =>
    new URL(request.url).pathname.startsWith("/auth/") ? Auth(request, config) : headed("Basket"),
  );
  const app = await createApp("shop", "--redirect-uri", `${shop}/auth/callback/vestibule`);
  config.providers.push({
    id: "vestibule",
    name: "Vestibule",
    type: "oidc",
    issuer: server.url,
    clientId: app.client_id,
    clientSecret: app.client_secret,
  });

  await page.goto(`${shop}/auth/signin?callbackUrl=/basket`);
  await visitor.submit("Sign in with Vestibule");
  await visitor.follow("Create an account");
  await visitor.signUp();

  await expect(page).toHaveURL(`${shop}/basket`);
  const session = await page.request.get(`${shop}/auth/session`);
  expect(await session.json()).toMatchObject({ user: { name: PERSON.name, email: PERSON.email } });
});
