// The `openid-client` package signs in, uses its tokens, and signs out.

import { createRemoteJWKSet, jwtVerify } from "jose";
import * as openid from "openid-client";
import { expect, PERSON } from "../../fixtures";
import { BACK } from "../../fixtures/clients";
import { discover, test } from "../../fixtures/clients/openid-client";

const INVALID_GRANT = { error: "invalid_grant" };

test("a sign-in gives the same claims in the ID token and at userinfo", async ({
  page,
  visitor,
  server,
  wiki,
}) => {
  await visitor.signUp();
  await visitor.signOut();
  await server.run("group", "create", "staff");
  await server.run("group", "add", "staff", PERSON.email);

  const { url, finish } = await wiki.begin();
  await page.goto(url);
  await expect(page.getByRole("main")).toContainText("To continue to Wiki");
  await visitor.signIn();
  await visitor.expectHeading(BACK);
  const tokens = await finish();

  const { name, email } = PERSON;
  const claims = { name, email, email_verified: true, groups: ["staff"] };
  expect(tokens.claims()).toMatchObject(claims);
  const { sub } = tokens.claims()!;
  expect(await openid.fetchUserInfo(wiki.config, tokens.access_token, sub)).toMatchObject(claims);
});

test("refreshed tokens work until they are revoked @js", async ({ visitor, wiki }) => {
  const { config } = wiki;
  await visitor.signUp();
  const first = await wiki.enter(visitor);
  const { sub, auth_time } = first.claims()!;

  const second = await openid.refreshTokenGrant(config, first.refresh_token!);
  expect(second.refresh_token).not.toBe(first.refresh_token);
  expect(second.claims()).toMatchObject({ sub, auth_time });
  const introspect = () => openid.tokenIntrospection(config, second.access_token);
  expect(await introspect()).toMatchObject({ active: true, sub, client_id: "team-wiki" });

  await openid.tokenRevocation(config, second.refresh_token!);
  expect(await introspect()).toEqual({ active: false });
  await expect(openid.fetchUserInfo(config, second.access_token, sub)).rejects.toMatchObject({
    cause: [{ scheme: "bearer", parameters: { error: "invalid_token" } }],
  });
  const again = openid.refreshTokenGrant(config, second.refresh_token!);
  await expect(again).rejects.toMatchObject(INVALID_GRANT);
});

test("form_post posts itself, or offers a button where scripts are off", async ({
  page,
  visitor,
  wiki,
  callback,
  javaScriptEnabled,
}) => {
  await visitor.signUp();
  const { url, finish } = await wiki.begin({ response_mode: "form_post" });
  await page.goto(url, { waitUntil: "commit" });
  if (!javaScriptEnabled) await visitor.submit("Continue");
  await visitor.expectHeading(BACK);

  const arrivals = callback.arrivals.map(({ method, url }) => `${method} ${url}`);
  expect(arrivals).toEqual([`POST ${callback.uri}`]);
  expect((await finish()).claims()).toMatchObject({ email: PERSON.email });
});

test("signing out at the app signs out of the server, and comes back @js", async ({
  page,
  visitor,
  wiki,
  callback,
}) => {
  await visitor.signUp();
  const tokens = await wiki.enter(visitor);

  const logout = openid.buildEndSessionUrl(wiki.config, {
    id_token_hint: tokens.id_token!,
    post_logout_redirect_uri: callback.uri,
    state: "leaving",
  });
  await page.goto(logout.href);
  await expect(page).toHaveURL(`${callback.uri}?state=leaving`);

  const silently = wiki.enter(visitor, { prompt: "none" });
  await expect(silently).rejects.toMatchObject({ error: "login_required" });
  const refresh = openid.refreshTokenGrant(wiki.config, tokens.refresh_token!);
  await expect(refresh).rejects.toMatchObject(INVALID_GRANT);
});

test("a device is let in once its code is typed and allowed @js", async ({
  page,
  visitor,
  television,
}) => {
  const device = await openid.initiateDeviceAuthorization(television, { scope: "openid email" });
  const allow = async () => {
    await page.goto(device.verification_uri);
    await visitor.follow("Create an account");
    await visitor.signUp();
    await visitor.submit("Continue", { Code: device.user_code });
    await expect(page.getByRole("main")).toContainText("Television");
    await visitor.submit("Allow");
  };

  const polling = openid.pollDeviceAuthorizationGrant(television, device);
  const [tokens] = await Promise.all([polling, allow()]);

  expect(tokens.claims()).toMatchObject({ aud: "tv", email: PERSON.email });
});

test("a device that is denied from its link is told so", async ({ page, visitor, television }) => {
  await visitor.signUp();
  const device = await openid.initiateDeviceAuthorization(television, { scope: "openid" });
  await page.goto(device.verification_uri_complete!);
  await expect(page.getByRole("main")).toContainText(device.user_code);
  await visitor.submit("Deny");

  // Nothing is left to wait for.
  const polling = openid.pollDeviceAuthorizationGrant(television, { ...device, interval: 0.01 });
  await expect(polling).rejects.toMatchObject({ error: "access_denied" });
});

test("a service gets a token of its own, with its secret alone @js", async ({
  server,
  createApp,
}) => {
  const credentials = await createApp("nightly-job", "--grant", "client_credentials");
  const config = await discover(server, credentials);

  const tokens = await openid.clientCredentialsGrant(config);
  const keys = createRemoteJWKSet(new URL(config.serverMetadata().jwks_uri!));
  const { payload } = await jwtVerify(tokens.access_token, keys, {
    algorithms: ["RS256"],
    typ: "at+jwt",
    issuer: server.url,
    audience: "nightly-job",
  });
  expect(payload.client_id).toBe("nightly-job");
  expect([tokens.id_token, tokens.refresh_token]).toEqual([undefined, undefined]);

  const mistaken = await discover(server, { ...credentials, client_secret: "wrong" });
  await expect(openid.clientCredentialsGrant(mistaken)).rejects.toMatchObject({ status: 401 });
});
