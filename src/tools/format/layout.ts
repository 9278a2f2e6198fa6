import { type Bytes, isAscii } from "../../text/bytes.ts";
import { countCharacters } from "../../text/utf8.ts";
import { type Break, isForced, isSequence, type Shape } from "./shape.ts";

const WIDTH = 100;
const STEP = 4;

interface Setting {
  readonly indent: number;
  /** The least indent of a hanging line. */
  readonly floor: number;
  readonly flat: boolean;
}

interface Task {
  readonly shape: Shape;
  readonly setting: Setting;
}

interface Line {
  readonly indent: number;
  text: Bytes;
  remark: readonly Bytes[] | undefined;
}

function widthOf(text: Bytes): number {
  return isAscii(text) ? text.length : countCharacters(text);
}

/** The column after `text`, which may hold a string that is continued over lines. */
function columnAfter(column: number, text: Bytes): number {
  const lastBreak = text.lastIndexOf("\n");
  return lastBreak < 0 ? column + widthOf(text) : widthOf(text.slice(lastBreak + 1));
}

function schedule(tasks: Task[], shapes: readonly Shape[], setting: Setting): void {
  for (let index = shapes.length - 1; index >= 0; index--) tasks.push({ shape: shapes[index] ?? "", setting });
}

const FLAT: Setting = { indent: 0, floor: 0, flat: true };

/** Whether `shape` on one line, and then the `waiting` tasks up to their first chance to break, fit in `room`. */
function fits(room: number, shape: Shape, waiting: readonly Task[]): boolean {
  const tasks: Task[] = [{ shape, setting: FLAT }];
  for (let left = room, next = waiting.length; left >= 0; ) {
    const task = tasks.pop() ?? waiting[--next];
    if (task === undefined) return true;
    const { shape, setting } = task;
    if (typeof shape === "string") {
      const lineEnd = shape.indexOf("\n");
      if (lineEnd >= 0 && widthOf(shape.slice(0, lineEnd)) > left) return false;
      if (lineEnd >= 0 && !setting.flat) return true;
      left = WIDTH - columnAfter(WIDTH - left, shape);
    } else if (isSequence(shape)) schedule(tasks, shape, setting);
    else if (shape.kind === "break") {
      if (!setting.flat || shape.joined === undefined) return shape.mark.length <= left;
      left -= shape.joined.length;
    } else if (shape.kind === "packed") schedule(tasks, [shape.before, shape.content], setting);
    else if (shape.kind === "hug") tasks.push({ shape: shape.otherwise, setting });
    else if (shape.kind === "lastComma") left -= setting.flat ? 0 : 1;
    else if (shape.kind !== "remark") tasks.push({ shape: shape.content, setting });
  }
  return false;
}

export function fitsInWidth(shape: Shape, width: number): boolean {
  return !isForced(shape) && fits(width, shape, []);
}

function breakIntoLines(whole: Shape): Line[] {
  let line: Line = { indent: 0, text: "", remark: undefined };
  let column = 0;
  const lines = [line];
  const tasks: Task[] = [{ shape: whole, setting: { indent: 0, floor: 0, flat: false } }];

  const write = (text: Bytes): void => {
    line.text += text;
    column = columnAfter(column, text);
  };
  const take = ({ joined, mark }: Break, { flat, indent }: Setting): void => {
    write(flat && joined !== undefined ? joined : mark);
    if (flat && joined !== undefined) return;
    line = { indent, text: "", remark: undefined };
    lines.push(line);
    column = indent;
  };

  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) {
    const { shape, setting } = task;
    if (typeof shape === "string") write(shape);
    else if (isSequence(shape)) schedule(tasks, shape, setting);
    else
      switch (shape.kind) {
        case "break":
          take(shape, setting);
          break;
        case "remark":
          line.remark = shape.lines;
          break;
        case "lastComma":
          if (!setting.flat) write(",");
          break;
        case "indent":
          tasks.push({ shape: shape.content, setting: { ...setting, indent: setting.indent + STEP } });
          break;
        case "head":
          tasks.push({ shape: shape.content, setting: { ...setting, floor: setting.indent + 2 * STEP } });
          break;
        case "group":
        case "hang": {
          const flat = setting.flat || (!shape.forced && fits(WIDTH - column, shape.content, tasks));
          const indent = shape.kind === "group" ? line.indent : Math.max(line.indent + STEP, setting.floor);
          tasks.push({ shape: shape.content, setting: { indent, floor: setting.floor, flat } });
          break;
        }
        case "packed": {
          const flat = setting.flat || (!shape.forced && fits(WIDTH - column, [shape.before, shape.content], tasks));
          take(shape.before, { ...setting, flat });
          tasks.push({ shape: shape.content, setting });
          break;
        }
        case "hug": {
          const hugs = fits(WIDTH - column, shape.lead, [{ shape: shape.last, setting: { ...FLAT, flat: false } }]);
          tasks.push({ shape: hugs ? [shape.lead, shape.last] : shape.otherwise, setting });
          break;
        }
        default:
          shape satisfies never;
      }
  }
  return lines;
}

/** The end of the run of neighbouring lines, of one depth and each with a remark, that starts at `start`. */
function endOfRun(lines: readonly Line[], start: number): number {
  let end = start + 1;
  while (lines[end]?.remark !== undefined && lines[end]?.indent === lines[start]?.indent) end++;
  return end;
}

/** The remarks of a run start in one column, unless that would push one of them over the margin. */
function writeRun(run: readonly Line[], next: Line | undefined, output: Bytes[]): void {
  // A comment in the same column on the next line would be taken for the rest of the remark.
  const free = (column: number): number => (next?.text.startsWith("#") && next.indent === column ? column + 1 : column);
  const endOf = (line: Line): number => columnAfter(line.indent, line.text);
  const shared = free(run.reduce((most, line) => Math.max(most, endOf(line) + 1), 0));
  const aligned = run.every((line) => line.remark?.every((text) => shared + widthOf(text) <= WIDTH));
  for (const line of run) {
    const column = aligned ? shared : free(endOf(line) + 1);
    const remark = line.remark?.join(`\n${" ".repeat(column)}`);
    output.push(" ".repeat(line.indent) + line.text + " ".repeat(column - endOf(line)) + remark);
  }
}

export function layOut(shape: Shape): Bytes {
  const lines = breakIntoLines(shape);
  const output: Bytes[] = [];
  for (let line = lines[0], index = 0; line !== undefined; line = lines[index]) {
    const end = line.remark === undefined ? index + 1 : endOfRun(lines, index);
    if (line.remark !== undefined) writeRun(lines.slice(index, end), lines[end], output);
    else output.push(line.text === "" ? "" : " ".repeat(line.indent) + line.text);
    index = end;
  }
  return output.join("\n");
}
