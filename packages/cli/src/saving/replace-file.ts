export { replaceFile } from "@inoue-ai/node-adapter/internal";
