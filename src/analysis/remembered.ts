/** Works out a fact about an object once, and keeps it for as long as the object lives. */
export function remembered<Key extends object, Fact, Given extends unknown[] = []>(
  workOut: (key: Key, ...given: Given) => Fact,
): (key: Key, ...given: Given) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key, ...given) => {
    if (!facts.has(key)) facts.set(key, workOut(key, ...given));
    return facts.get(key) as Fact;
  };
}

/** Works out a fact when it is first needed. */
export function once<Fact>(workOut: () => Fact): () => Fact {
  let known: { readonly fact: Fact } | undefined;
  return () => {
    known ??= { fact: workOut() };
    return known.fact;
  };
}
