let listener: ((path: string) => void) | undefined;

/** `hear` is told each source file just before it is read or looked for, so that no later change can pass unseen. */
export function watchReads(hear: (path: string) => void): void {
  listener = hear;
}

export function announceRead(path: string): void {
  listener?.(path);
}
