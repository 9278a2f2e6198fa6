export { createNodeHost } from "./host.ts";
export { nodeSystem } from "./system.ts";
