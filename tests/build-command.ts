// Vitest's global set-up: tests of the command run on a fresh bundle.
export { bundleCommand as setup } from "../scripts/bundle.ts";
