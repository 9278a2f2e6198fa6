import { serveFiles } from "../../node/batch/worker.ts";
import { COLOURS } from "../terminal.ts";

void serveFiles(COLOURS);
