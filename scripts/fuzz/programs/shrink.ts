/** Drops runs of lines for as long as the program stays interesting. */
export async function shrink(program: string, isInteresting: (program: string) => Promise<boolean>): Promise<string> {
  let lines = program.split(/(?<=\n)/);
  for (const size of [16, 8, 6, 5, 4, 3, 2, 1, 3, 2, 1]) {
    for (let start = lines.length - size; start >= 0; start--) {
      const fewer = lines.toSpliced(start, size);
      if (!(await isInteresting(fewer.join("")))) continue;
      lines = fewer;
      start = Math.min(start, lines.length - size + 1);
    }
  }
  return lines.join("");
}
