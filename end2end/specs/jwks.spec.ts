// An independent library verifies our JWTs from the published keys.

import { randomUUID } from "node:crypto";
import { createRemoteJWKSet, jwtVerify } from "jose";
import { expect, PERSON, test } from "../fixtures";

test("jose verifies the JWTs from before and after a rotation @js", async ({
  context,
  server,
  visitor,
}) => {
  await visitor.signUp();
  const { email, password } = PERSON;
  const post = async (path: string, data: object) => {
    const response = await context.request.post(path, { data });
    await expect(response).toBeOK();
    return (await response.json()) as Record<string, string>;
  };
  const signIn = async () => {
    await post("/auth/login", { email, password, device: randomUUID() });
    const cookies = await context.cookies();
    return {
      "cookie-api": cookies.find(({ name }) => name === "access_token")?.value ?? "",
      "code-api": (await post("/api/auth/login", { username: email, password })).token,
      "org-api": (await post("/api/v1/auth/login", { email, password })).accessToken,
    };
  };
  // One set throughout: it has to fetch again by itself when it meets the new key.
  const keys = createRemoteJWKSet(new URL("/.well-known/jwks.json", server.url), {
    cooldownDuration: 0,
    timeoutDuration: 30_000,
  });
  const verify = (token: string, audience: string) =>
    jwtVerify(token, keys, {
      algorithms: ["ES256"],
      issuer: server.url,
      audience,
      requiredClaims: ["sub", "sid", "exp"],
    });
  const keyIds = async (tokens: Record<string, string>) => {
    const ids = new Set<string | undefined>();
    for (const [audience, token] of Object.entries(tokens)) {
      const { payload, protectedHeader } = await verify(token, audience);
      expect(payload).toMatchObject({ email, email_verified: true });
      ids.add(protectedHeader.kid);
    }
    return [...ids];
  };

  const before = await signIn();
  const [oldKey] = await keyIds(before);
  const newKey = /^Key (\w+)/.exec(await server.run("keys", "rotate"))?.[1];

  await expect(await context.request.get("/user/me")).toBeOK();
  await post("/auth/get-access-token", { device: randomUUID() });
  expect(newKey).not.toBe(oldKey);
  expect(await keyIds(await signIn())).toEqual([newKey]);
  expect(await keyIds(before)).toEqual([oldKey]);
  await expect(verify(before["org-api"], "cookie-api")).rejects.toThrow(/"aud"/);
  expect(keys.jwks()?.keys.map((key) => "d" in key)).toEqual([false, false]);
});
