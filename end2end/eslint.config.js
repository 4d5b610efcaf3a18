// Lints the pages' scripts and the browser tests. Paths are from the repository's root.

import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["end2end/test-results", "end2end/playwright-report"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["public/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["end2end/**/*.js", "benches/**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["end2end/**/*.ts"],
    // With types, so that a forgotten `await` cannot turn an assertion off.
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    // Playwright reads a fixture's needs from its first parameter, even when there are none.
    rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] },
  },
);
