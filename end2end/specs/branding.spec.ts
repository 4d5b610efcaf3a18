// The operator's name, logo and accent colour, on the pages and in mail.

import { resolve } from "node:path";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, PERSON, test } from "../fixtures";

const NAME = `Tea & <Biscuits> "Ltd"`;
const LOGO = resolve(import.meta.dirname, "../fixtures/logo.svg");
const LOGO_WIDTH = 96;

async function expectLogo(page: Page) {
  await expect(page.locator("img")).toHaveJSProperty("naturalWidth", LOGO_WIDTH);
}

test.describe("with a brand", () => {
  test.use({ settings: { "brand.name": NAME, "brand.logo": LOGO, "brand.accent": "#0b7a5a" } });

  test("pages and mail carry it, and names stay text", async ({ page, visitor }) => {
    const name = "<i>Test</i> Person";
    const { code } = await visitor.register({ ...PERSON, name });
    await expect(page).toHaveTitle(`Check your mail · ${NAME}`);
    await expect(page.getByRole("banner")).toHaveText(NAME);
    await expect(visitor.button("Verify")).toHaveCSS("background-color", "rgb(11, 122, 90)");
    await expectLogo(page);

    await visitor.submit("Verify", { Code: code });
    const mail = await visitor.requestReset();
    expect(mail.sender).toBe(NAME);
    const reader = await page.context().newPage();
    await reader.setContent(mail.html);
    for (const text of [NAME, name, mail.code]) {
      await expect(reader.locator("body")).toContainText(text);
    }
    await expect(reader.getByRole("link")).toHaveAttribute("href", mail.link);
    await expect(reader.getByRole("link")).toHaveCSS("background-color", "rgb(11, 122, 90)");
    const logo = new URL("/assets/logo", mail.link).href;
    await expect(reader.locator("img")).toHaveAttribute("src", logo);
  });

  test("a logo may live on another origin", async ({ page, server: host, startServer }) => {
    const server = await startServer({ "brand.logo": `${host.url}/assets/logo` });
    await page.goto(`${server.url}/login`);
    await expectLogo(page);
  });
});

test("any accent colour leaves the page readable @js", async ({ page, startServer }) => {
  for (const accent of ["#fff", "#000", "#ffe600", "#777777"]) {
    const server = await startServer({ "brand.accent": accent });
    await page.goto(`${server.url}/login`);
    await expectAccessible(page);
  }
});
