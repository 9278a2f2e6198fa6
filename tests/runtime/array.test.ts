import fc from "fast-check";
import { expect, test } from "vitest";
import { MacroArray } from "../../src/runtime/array.ts";
import { iterate } from "../../src/runtime/iteration.ts";
import { canonicalKey } from "../../src/runtime/keys.ts";
import { FieldSite, rootLayout } from "../../src/runtime/layout.ts";
import { difference, intersection, merge, symmetricDifference } from "../../src/runtime/set-operators.ts";
import {
  elementForChange,
  lookUpField,
  putElement,
  putField,
  quickField,
  quickPutElement,
  quickPutField,
} from "../../src/runtime/subscripts.ts";

// As compiled code does it.
const field = (...operands) => quickField(...operands) ?? lookUpField(...operands);
const setElement = (...operands) => quickPutElement(...operands) || putElement(...operands);
const setField = (...operands) => quickPutField(...operands) || putField(...operands);

// The model is a Map that is copied deeply at every assignment, as NEdit does.
const cloned = (model) => structuredClone(model);
const sorted = (model) => [...model].sort(([left], [right]) => (left < right ? -1 : 1));
const showModel = (value) =>
  value instanceof Map ? sorted(value).map(([key, each]) => [key, showModel(each)]) : value;
const show = (value) => (value instanceof MacroArray ? value.entries().map(([key, each]) => [key, show(each)]) : value);
const filtered = (model, keep) => [...cloned(model)].filter(([key]) => keep(key));
const root = rootLayout();
const sites = new Map(["a", "b", "c"].map((name) => [name, new FieldSite(name, root)]));

const operations = {
  set({ array, model }, _, key, value) {
    setElement(array, key, value);
    model.set(`${key}`, value);
  },
  setField({ array, model }, _, __, value) {
    const name = "abc"[value % 3];
    setField(array, sites.get(name), value);
    model.set(name, value);
  },
  readField({ array, model }, _, __, value) {
    const name = "abc"[value % 3];
    if (model.has(name)) expect(show(field(array, sites.get(name)))).toEqual(showModel(model.get(name)));
  },
  fill({ array, model }, _, __, value) {
    for (let key = value; key >= 0; key--) {
      array.set(key, key);
      model.set(`${key}`, key);
    }
  },
  delete({ array, model }, _, key) {
    array.delete(key);
    model.delete(`${key}`);
  },
  nest({ array, model }, other, _, value) {
    if (JSON.stringify(showModel(other.model)).length > 3000) return;
    array.set(value % 2 ? "a" : 1, other.array.copy());
    model.set(value % 2 ? "a" : "1", cloned(other.model));
  },
  setNested({ array, model }, _, key, value) {
    const outer = value % 2 ? "a" : "1";
    if (!(model.get(outer) instanceof Map)) return;
    setElement(elementForChange(array, outer), key, value);
    model.get(outer).set(`${key}`, value);
  },
  assign(target, other) {
    Object.assign(target, { array: other.array.copy(), model: cloned(other.model) });
  },
  merge(target, { array, model }) {
    Object.assign(target, { array: merge(target.array, array), model: new Map([...target.model, ...cloned(model)]) });
  },
  subtract(target, { array, model }) {
    const kept = filtered(target.model, (key) => !model.has(key));
    Object.assign(target, { array: difference(target.array, array), model: new Map(kept) });
  },
  intersect(target, { array, model }) {
    const kept = filtered(model, (key) => target.model.has(key));
    Object.assign(target, { array: intersection(target.array, array), model: new Map(kept) });
  },
  exclusiveOr(target, { array, model }) {
    const kept = [
      ...filtered(model, (key) => !target.model.has(key)),
      ...filtered(target.model, (key) => !model.has(key)),
    ];
    Object.assign(target, { array: symmetricDifference(target.array, array), model: new Map(kept) });
  },
  iterateWhileChanging({ array, model }, _, key, value) {
    const keys = iterate(array);
    const firstAfter = (previous) => sorted(model).find(([each]) => previous === undefined || each > previous)?.[0];
    let expected = firstAfter(undefined);
    for (let round = 0; expected !== undefined && model.has(expected); round++) {
      if (keys.next() !== expected) throw new Error(`expected the key ${expected}`);
      expected = firstAfter(expected);
      if (round === value % 5) operations[value % 2 ? "set" : "delete"]({ array, model }, undefined, key, value);
    }
    expect(keys.next()).toBeUndefined();
  },
};

test("arrays behave as if every assignment copied them deeply", () => {
  const key = fc.oneof(fc.integer({ min: -2, max: 90 }), fc.constantFrom("a", "b", "", "7", "07", "-0", "-2", 5000));
  const names = [...Object.keys(operations), "set", "set", "assign", "assign", "fill", "setNested", "setNested"];
  const step = fc.tuple(fc.constantFrom(...names), fc.nat(2), fc.nat(2), key, fc.nat(70));
  const agrees = fc.property(fc.array(step, { minLength: 20, maxLength: 120, size: "max" }), (steps) => {
    const variables = [0, 1, 2].map(() => ({ array: new MacroArray(), model: new Map() }));
    for (const [name, target, other, key, value] of steps)
      operations[name](variables[target], variables[other], key, value);
    for (const { array, model } of variables) {
      expect(JSON.stringify(show(array))).toBe(JSON.stringify(showModel(model)));
      expect(array.size).toBe(model.size);
    }
  });
  fc.assert(agrees, { seed: 2, numRuns: 400 });
});

test("every copy in a long line of versions keeps its own elements", () => {
  const array = MacroArray.ofList(Array(100).fill(0));
  const versions = Array.from({ length: 350 }, (_, round) => {
    const version = array.copy();
    array.set(round % 100, round + 1);
    return version;
  });
  const sums = versions.map((version) => version.entries().reduce((sum, [, value]) => sum + value, 0));
  const sumUpTo = (last) => (last <= 0 ? 0 : (last * (last + 1)) / 2);
  expect(sums).toEqual(versions.map((_, round) => sumUpTo(round) - sumUpTo(round - 100)));
});

test("only the plain spelling of a 32-bit integer is held as one", () => {
  const spellings = ["0", "-1", "2147483647", "-2147483648", "2147483648", "-0", "01", "+1", "1 ", "-", "", "1e3"];
  expect(spellings.map(canonicalKey)).toEqual([0, -1, 2147483647, -2147483648, ...spellings.slice(4)]);
});
