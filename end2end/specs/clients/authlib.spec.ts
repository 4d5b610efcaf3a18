// Authlib's Flask client, in tests/clients/authlib_app.py.

import { join } from "node:path";
import { PERSON } from "../../fixtures";
import { test } from "../../fixtures/clients";
import { freePort, ROOT } from "../../fixtures/proxies";

const COMMAND = ["target/venv/bin/python", "tests/clients/authlib_app.py"];

test("Authlib signs a person in, and out of the server too @js", async ({
  page,
  visitor,
  server,
  createApp,
  startProgram,
}) => {
  const port = await freePort();
  const diary = `http://127.0.0.1:${port}`;
  const app = await createApp(
    "diary",
    ...["--redirect-uri", `${diary}/callback`],
    ...["--post-logout-redirect-uri", `${diary}/goodbye`],
  );
  const command = COMMAND.map((path) => join(ROOT, path));
  await startProgram(command, port, {
    ISSUER: server.url,
    CLIENT_ID: app.client_id,
    CLIENT_SECRET: app.client_secret,
    PORT: `${port}`,
  });
  await visitor.signUp();

  await page.goto(diary);
  await visitor.expectHeading(`Hello ${PERSON.name}, ${PERSON.email}`);

  await visitor.follow("Sign out");
  await visitor.expectHeading("Goodbye");
  await page.goto(diary);
  await visitor.expectHeading("Sign in");
});
