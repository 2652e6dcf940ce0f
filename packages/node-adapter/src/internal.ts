/**
 * Not public: this entry serves the SDK's own packages, and may change in any release.
 *
 * @packageDocumentation
 */
export { codeOf } from "./error-code.ts";
export { makeFolder } from "./make-folder.ts";
export { moveIntoPlace, replaceFile, retryWhileInUse } from "./replace-file.ts";
