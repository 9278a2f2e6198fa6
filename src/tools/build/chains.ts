import type { Binary, Concatenation, Expression } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import { combine, FAILS, interferes, isConstant, NO_EFFECTS } from "./effects.ts";
import { glue } from "./excerpts.ts";
import { mergesArrays } from "./keys.ts";
import { inSequence } from "./operands.ts";
import type { Lowered, Scope } from "./scope.ts";

/** An operand, and the blanks and operator before it. */
interface Link {
  readonly gap: Bytes;
  readonly text: Bytes;
}

/** In a concatenation, a name before `(` would be called, and one before `++` stepped. */
function keepApart(links: readonly Link[]): Link[] {
  let next = "";
  const apart = links.toReversed().map(({ gap, text }) => {
    next = /^(\(|\+\+|--)/.test(next) && /[\w$]/.test(text.slice(-1)) ? `(${text})` : text;
    return { gap, text: next };
  });
  return apart.reverse();
}

function takesArrays(node: Binary | Concatenation): boolean {
  return mergesArrays(node) || (node.kind === "binary" && node.links[0]?.operator === "in");
}

/** Operators of one precedence, or a concatenation. All that stands left of an operand counts as one value. */
export function lowerChain(node: Binary | Concatenation, scope: Scope): Lowered {
  const operands = childrenOf(node) as readonly Expression[];
  const operator = node.kind === "binary" ? node.links[0]?.operator : undefined;
  const preludes: (readonly Bytes[])[] = [];
  let links: Link[] = [];
  let hoisted = NO_EFFECTS;
  let effects = NO_EFFECTS;
  let decided: string | undefined;
  const joined = (): Bytes =>
    glue((operator === undefined ? keepApart(links) : links).flatMap(({ gap, text }) => [gap, text]));

  operands.forEach((operand, index) => {
    const gap = scope.unit.excerpts.copyContinued(operands[index - 1]?.end ?? operand.start, operand.start);
    const right = scope.lower(operand);
    if (index > 0 && (operator === "&&" || operator === "||") && !isConstant(right.hoisted)) {
      decided ??= scope.temporary();
      const test = `if (${operator === "&&" ? "" : "!"}${decided}) {`;
      const rest = scope.indented([...right.lines, `${decided} = ${glue([decided, gap, right.text])}`]);
      preludes.push(joined() === decided ? [] : [`${decided} = ${joined()}`], [test, ...rest, "}"]);
      hoisted = [effects, right.hoisted, right.effects, FAILS].reduce(combine, hoisted);
      links = [{ gap: "", text: decided }];
      effects = NO_EFFECTS;
      return;
    }
    if (interferes(effects, right.hoisted)) {
      const reference = takesArrays(node) ? (index === 1 ? operands[0] : node) : undefined;
      const both = inSequence([{ lines: [], hoisted, text: joined(), effects, reference }, right], scope);
      preludes.push(both.lines);
      links = [{ gap: "", text: both.texts[0] ?? "" }];
      ({ hoisted, effects } = both);
    } else {
      preludes.push(right.lines);
      hoisted = combine(hoisted, right.hoisted);
      effects = combine(effects, right.effects);
    }
    links.push({ gap, text: right.text });
    if (index > 0) effects = combine(effects, FAILS);
  });
  return { lines: preludes.flat(), hoisted, text: joined(), effects };
}
