// Better Auth with Vestibule's hash and SQLite settings, no rate limits and no session cache.
// Usage: node server.js PORT DATABASE [migrate], where DATABASE is a file or a PostgreSQL URL.

import { createServer } from "node:http";

import { hash, verify } from "@node-rs/argon2";
import { betterAuth } from "better-auth";
import { toNodeHandler } from "better-auth/node";

const [port, location, task] = process.argv.slice(2);

async function connect() {
  if (location.startsWith("postgres")) {
    const { default: pg } = await import("pg");
    return new pg.Pool({ connectionString: location });
  }
  const { default: Database } = await import("better-sqlite3");
  const database = new Database(location);
  database.pragma("journal_mode = WAL");
  database.pragma("synchronous = FULL");
  return database;
}

/** @type {import("better-auth").BetterAuthOptions} */
const options = {
  baseURL: `http://127.0.0.1:${port}`,
  secret: "a secret for the benchmark only, 0f3c9b7e5d1a",
  database: await connect(),
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  session: { cookieCache: { enabled: false } },
  emailAndPassword: {
    enabled: true,
    password: {
      hash: (password) => hash(password, { memoryCost: 19456, timeCost: 2, parallelism: 1 }),
      verify: (given) => verify(given.hash, given.password),
    },
  },
};

if (task === "migrate") {
  const { getMigrations } = await import("better-auth/db/migration");
  await (await getMigrations(options)).runMigrations();
  process.exit(0);
}
createServer(toNodeHandler(betterAuth(options))).listen(Number(port), "127.0.0.1");
