import { serializeBody, withJson } from "../request/body.ts";

/** JSON writes a NUL, and half of a surrogate pair, as escapes. An escaped backslash is matched to step over it. */
const escapes = /\\(?:\\|u0000|ud[89a-f][\da-f]{2})/g;

/** A copy of `body` to send, with U+FFFD in place of the characters that a database refuses in JSON. */
export function storable<Body>(body: Body): Body {
  const json = serializeBody(body);
  const cleaned = json.replace(escapes, (found) => (found === "\\\\" ? found : "\ufffd"));
  return withJson(cleaned === json ? { ...body } : JSON.parse(cleaned), cleaned);
}
