import fc from "fast-check";
import { FORMS } from "./forms.ts";

const marks = fc.constantFrom("", "", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff", "\xff\xfe\0\0", "\0\0\xfe\xff");
const pieces = fc.constantFrom(
  ..."a \r \n \r\n \r\n \0 \xc3\xa9 \xe9 \x80 \x81 \xef\xbb\xbf \xd8 \xdc \xff".split(" "),
);
const words = fc.array(fc.constantFrom("a", "é", "€", "\n", "\r", "\t"), { maxLength: 12 });

/** Any bytes, with many that sit on the borders between encodings and kinds of line end. */
export const arbitraryFile: fc.Arbitrary<Buffer> = fc.oneof(
  fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes)),
  fc
    .tuple(marks, fc.array(pieces, { maxLength: 10 }))
    .map(([mark, rest]) => Buffer.from(mark + rest.join(""), "latin1")),
  fc.tuple(fc.constantFrom(...FORMS), words).map(([form, text]) => form.store(text.join(""))),
);
