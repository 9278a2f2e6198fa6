#!/usr/bin/env node
// Starts one of two bundles, so that `nmac run` loads nothing of the other commands.
import { fsyncSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

/** A digest of the run bundle, set by scripts/bundle.ts. V8 itself tells sources apart only by their length. */
declare const RUN_DIGEST: string;

/**
 * Loads a module when one of its exports is first used: most runs need no shell, threads, help or diff.
 * This serves named imports and default imports, but not `import *` or both kinds in one statement.
 */
function requireOnUse(name: string): unknown {
  if (name === "node:fs" || name === "node:path") return require(name);
  let loaded: Record<PropertyKey, unknown> | undefined;
  const get = (_: object, key: PropertyKey): unknown => {
    loaded ??= require(name);
    return loaded?.[key];
  };
  return new Proxy({}, { get });
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  const draft = `${path}.${process.pid}`;
  try {
    // Opened first, so that a read-only installation does not pay for the making of a cache.
    const descriptor = openSync(draft, "wx");
    try {
      writeFileSync(descriptor, script.createCachedData());
      fsyncSync(descriptor);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // Without a cache the command only starts more slowly.
  }
}

/** Runs the bundle from V8's code cache. The build makes the cache; under another Node.js, the first run does. */
function startRun(): void {
  const filename = `${__dirname}/run.cjs`;
  const cachePath = `${__dirname}/run-${RUN_DIGEST}-${process.version}-${process.arch}.cache`;
  const cachedData = readCache(cachePath);
  // The bundle is ASCII, and as "latin1" Node.js reads it in one piece.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  // V8 accepts a cache only under the flags that it was made with.
  if (!cachedData && process.execArgv.length === 0 && !process.env.NODE_OPTIONS)
    process.on("exit", () => writeCache(cachePath, script));
  script.runInThisContext()(requireOnUse, __dirname, filename);
}

if (process.argv[2] === "run") startRun();
else require(`${__dirname}/tools.cjs`);
