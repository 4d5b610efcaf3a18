// Apps on other domains, behind each proxy, and the pages around who gets in.

import { mkdir } from "node:fs/promises";
import { get } from "node:http";
import { join } from "node:path";
import { expect, expectAccessible, PERSON, test } from "../fixtures";
import { attachDevice } from "../fixtures/factors";
import { blocks, freePort, listen, PROXIES, startProxy, type Proxy } from "../fixtures/proxies";
import type { Server } from "../fixtures/server";

const JOIN = { Name: PERSON.name, Password: PERSON.password };

test.use({ settings: { "sign_up.mode": "invite" } });

/** An app on a domain of its own, which notes each cookie that it is sent. */
async function protect(server: Server, proxy: Proxy, name: string, ...rules: string[]) {
  const cookies: string[] = [];
  const app = await listen(({ headers }, response) => {
    cookies.push(headers.cookie ?? "");
    const told = (what: string) => String(headers[`x-vestibule-${what}`]);
    const text = `${name} for ${told("email")} of ${told("groups")}`;
    response.setHeader("content-type", "text/html").end(`<!doctype html><h1>${text}</h1>`);
  });
  const port = await freePort();
  const host = `${name}.localhost`;
  const url = `http://${host}:${port}`;
  await server.run("app", "create", name, "--url", url, ...rules);
  const places: Record<string, string> = {
    "3000": server.address.split(":")[1],
    "8000": `${app.port}`,
    "8080": `${port}`,
  };
  const block = blocks("protecting.md", PROXIES[proxy])[0]
    .replace(/:(3000|8000|8080)\b/g, (_, known: string) => `:${places[known]}`)
    .replaceAll("wiki", name);
  const folder = join(server.folder, name);
  await mkdir(folder);
  const child = await startProxy(proxy, folder, port, block);
  const status = () =>
    new Promise((done, fail) => {
      const options = { host: "127.0.0.1", port, headers: { host: `${host}:${port}` } };
      get(options, (reply) => done(reply.resume().statusCode)).on("error", fail);
    });
  await expect.poll(status).toBe(401);
  const stop = () => {
    child.kill("SIGKILL");
    app.listener.close().closeAllConnections();
  };
  return { url, cookies, stop };
}

for (const proxy of Object.keys(PROXIES) as Proxy[]) {
  test(`an invited user opens two apps, and no more, behind ${proxy}`, async ({
    page,
    visitor,
    server,
    mailbox,
  }) => {
    for (const group of ["team", "writers"]) await server.run("group", "create", group);
    const wiki = await protect(server, proxy, "wiki", "--group", "team");
    const blog = await protect(server, proxy, "blog", "--group", "writers");
    const payroll = await protect(server, proxy, "payroll", "--group", "admins");
    try {
      await server.run("user", "invite", PERSON.email, "--group", "team", "--group", "writers");
      await page.goto((await mailbox.take(PERSON.email, /invited/)).link);
      await visitor.submit("Create account", JOIN);
      await expect(page.getByRole("link", { name: /^Open / })).toHaveCount(2);

      await visitor.follow("Open wiki");
      await visitor.expectHeading(`wiki for ${PERSON.email} of team,writers`);
      await page.goto(`${blog.url}/posts?year=2`);
      await visitor.expectHeading(`blog for ${PERSON.email} of team,writers`);
      expect(page.url()).toBe(`${blog.url}/posts?year=2`);
      await page.goto(payroll.url);
      await visitor.expectHeading("You cannot open payroll");

      await server.run("group", "remove", "writers", PERSON.email);
      expect((await page.goto(blog.url))?.status()).toBe(403);
      await visitor.expectHeading("You cannot open blog");
      await expect(page.getByRole("main")).toContainText(PERSON.email);

      await visitor.follow("Use another account");
      await visitor.submit("Sign out");
      await page.goto(wiki.url);
      await expect(page.getByRole("main")).toContainText("To continue to wiki");
      await visitor.signIn();
      await visitor.expectHeading(`wiki for ${PERSON.email} of team`);
      expect([...wiki.cookies, ...blog.cookies].join()).not.toContain("vestibule_session");
      expect(payroll.cookies).toEqual([]);
    } finally {
      for (const app of [wiki, blog, payroll]) app.stop();
    }
  });
}

test("an invited user chooses a passkey, which passes for two steps @js", async ({
  page,
  visitor,
  server,
  mailbox,
}) => {
  await attachDevice(page);
  const wiki = await protect(server, "caddy", "wiki", "--require-two-step");
  try {
    await server.run("user", "invite", PERSON.email);
    await page.goto((await mailbox.take(PERSON.email, /invited/)).link);
    await expectAccessible(page);
    await visitor.submit("Use a passkey", { Name: PERSON.name });
    await visitor.expectHeading("Add a passkey");

    await page.goto(`${wiki.url}/notes`);
    await expectAccessible(page);
    await visitor.follow("Add a passkey");
    await visitor.submit("Add passkey");

    await expect(page).toHaveURL(`${wiki.url}/notes`);
  } finally {
    wiki.stop();
  }
});
