/** Works out a fact about an object once, and keeps it for as long as the object lives. */
export function remembered<Key extends object, Fact>(workOut: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key) => {
    if (!facts.has(key)) facts.set(key, workOut(key));
    return facts.get(key) as Fact;
  };
}
