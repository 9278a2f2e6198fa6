/** Drops what a file leaves out, so that it does not hide a default. */
export function given<Type extends object>(values: { [Key in keyof Type]?: Type[Key] | undefined }): Partial<Type> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Type>;
}
