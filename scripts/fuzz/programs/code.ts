/** The text of an expression, and how tightly its outermost operator binds. */
export interface Code {
  text: string;
  level: number;
}

export const LEVEL = { concatenation: 0, or: 1, unary: 8, power: 9, primary: 10 };

const OPERATORS_BY_LEVEL = ["", "||", "&&", "|", "&", "< <= > >= == != in", "+ -", "* / %", "", "^ **"];

export function primary(text: string): Code {
  return { text, level: LEVEL.primary };
}

/** The text of `code`, in parentheses only if it binds more loosely than `level`. */
export function atLeast(level: number, code: Code): string {
  return code.level >= level ? code.text : `(${code.text})`;
}

export function binary(left: Code, operator: string, right: Code): Code {
  const level = OPERATORS_BY_LEVEL.findIndex((operators) => operators.split(" ").includes(operator));
  const [leftLevel, rightLevel] = level === LEVEL.power ? [LEVEL.primary, LEVEL.unary] : [level, level + 1];
  return { text: `${atLeast(leftLevel, left)} ${operator} ${atLeast(rightLevel, right)}`, level };
}

export function unary(operator: "-" | "!", operand: Code): Code {
  const text = atLeast(LEVEL.unary, operand);
  return { text: `${operator}${text.startsWith("-") ? " " : ""}${text}`, level: LEVEL.unary };
}

export function index(array: Code, keys: string): Code {
  return primary(`${atLeast(LEVEL.primary, array)}[${keys}]`);
}

export function concatenation(parts: readonly Code[]): Code {
  const text = parts
    .map((part) => atLeast(LEVEL.or, part))
    .reduce((left, right) => {
      // A leading sign would join the left part as an operator, and a parenthesis after a name would call it.
      const next = /^[-+]/.test(right) ? `(${right})` : right;
      return next.startsWith("(") && /[\w$]$/.test(left) ? `${left} "" ${next}` : `${left} ${next}`;
    });
  return { text, level: LEVEL.concatenation };
}
