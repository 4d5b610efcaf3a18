// The first app of docs/openid.md, as it is printed there.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, PERSON } from "../../fixtures";
import { test } from "../../fixtures/clients";
import { blocks, freePort, ROOT } from "../../fixtures/proxies";

test("the ten lines of the docs lead a new person to a signed-in app @js", async ({
  page,
  visitor,
  server,
  startProgram,
}) => {
  const port = await freePort();
  const [source, commands] = ["python", "sh"].map((language) =>
    blocks("openid.md", language)[0]
      .replaceAll("http://localhost:3000", server.url)
      .replaceAll("localhost:8000", `localhost:${port}`),
  );
  expect((source + commands).trim().split("\n")).toHaveLength(10);
  const file = join(server.folder, "demo.py");
  await writeFile(file, source);
  await server.run(...commands.split("\n")[0].split(" ").slice(1));
  const flask = join(ROOT, "target/venv/bin/flask");
  await startProgram([flask, "--app", file, "run", "--port", `${port}`], port);

  await page.goto(`http://localhost:${port}`);
  await visitor.follow("Create an account");
  await visitor.signUp();

  await expect(page.locator("body")).toContainText(`"email":"${PERSON.email}"`);
});
