import { command } from "../commands/run.ts";
import { main } from "../main.ts";

void main({ run: { summary: "", load: async () => ({ command }) } });
