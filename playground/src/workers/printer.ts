const MAX_CHARACTERS = 200_000;
const UNBATCHED_PRINTS = 500;
const BATCH_MILLISECONDS = 50;

/**
 * Passes printed text to the page without flooding it, which would leave Stop unanswered. The first prints go at once,
 * so that they show even if the macro then hangs.
 */
export class Printer {
  private pending = "";
  private room = MAX_CHARACTERS;
  private prints = 0;

  constructor(private readonly send: (text: string) => void) {
    setInterval(() => this.flush(), BATCH_MILLISECONDS);
  }

  print(text: string): void {
    if (this.room < 0) return;
    this.pending += text.slice(0, this.room);
    this.room -= text.length;
    if (this.room < 0)
      this.pending += `\n[Output past ${MAX_CHARACTERS.toLocaleString("en")} characters is not shown.]\n`;
    if (++this.prints <= UNBATCHED_PRINTS) this.flush();
  }

  flush(): void {
    if (this.pending !== "") this.send(this.pending);
    this.pending = "";
  }
}
