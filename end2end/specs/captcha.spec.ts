// The captcha, with stand-ins for each provider's script, frame and check.

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { expect, expectAccessible, PERSON, test as base } from "../fixtures";

const SERVICES = {
  turnstile: { name: "cf-turnstile", frame: "https://challenges.cloudflare.com/frame" },
  hcaptcha: { name: "h-captcha", frame: "https://newassets.hcaptcha.com/frame" },
};

/** Like the real ones, it shows a frame and then puts a token in the form. */
function widget(name: string, frame: string): string {
  return `
    const frame = Object.assign(document.createElement("iframe"), { src: "${frame}", title: "Check", height: 65 });
    const input = Object.assign(document.createElement("input"), { type: "hidden", name: "${name}-response" });
    frame.onload = () => { input.value = Math.random(); };
    document.querySelector(".${name}").append(frame, input);`;
}

for (const [provider, { name, frame }] of Object.entries(SERVICES)) {
  const test = base.extend({
    settings: async ({}, use) => {
      const seen = new Set<string | null>();
      const check = createServer((request, response) => {
        void text(request).then((body) => {
          const token = new URLSearchParams(body).get("response");
          const verdict = JSON.stringify({ success: !seen.has(token) });
          seen.add(token);
          setTimeout(() => response.end(verdict), 200);
        });
      });
      await once(check.listen(0, "127.0.0.1"), "listening");
      await use({
        "captcha.provider": provider,
        "captcha.site_key": "site",
        "captcha.secret_key": "secret",
        "captcha.verify_url": `http://127.0.0.1:${String((check.address() as AddressInfo).port)}`,
      });
      check.close();
    },
  });

  test(`${provider} guards a sign-up and another mail`, async ({ page, visitor, mailbox, javaScriptEnabled }) => {
    await page.route(/^https:/, (route) =>
      route.request().url() === frame
        ? route.fulfill({ contentType: "text/html", body: '<html lang="en"><title>Check</title>' })
        : route.fulfill({ contentType: "text/javascript", body: widget(name, frame) }),
    );
    const token = page.locator(`[name=${name}-response]`);
    await page.goto("/register");
    if (!javaScriptEnabled) {
      await expect(page.locator("noscript p")).toBeVisible();
      return;
    }
    await expect(token).toHaveValue(/./);
    await expectAccessible(page);
    await visitor.field("Name").fill(PERSON.name);
    await visitor.field("Email address").fill(PERSON.email);
    await visitor.field("Password").fill(PERSON.password);
    await visitor.button("Create account").evaluate((button: HTMLElement) => {
      button.click();
      setTimeout(() => {
        button.click();
      }, 50);
    });
    await mailbox.take(PERSON.email, /^Verify/);

    await page.locator("[formaction]").click();
    await expect(token).toHaveValue(/./);
    await page.locator("[formaction]").click();
    await expect(page.getByRole("status")).toBeVisible();
    await visitor.submit("Verify", { Code: (await mailbox.take(PERSON.email, /^Verify/)).code });
    await visitor.expectSignedIn();
  });
}
