import { commands } from "../command-list.ts";
import { main } from "../main.ts";

void main(commands);
