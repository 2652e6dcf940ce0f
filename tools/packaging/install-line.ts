import { sep } from "node:path";

/** The command and its peers. npm would look on the registry for a peer that the line left out. */
const forTheCommand = /^inoue-ai-(cli|core|node-adapter|testing)-\d/;
/** Inside double quotes, these still mean something to sh, zsh, cmd or PowerShell, or to npm itself. */
const unquotable = /["“”„$`%!#\\]/;

/**
 * What to run in a project to install the tarballs in `folder`. The lines have no variable, brace or `*`, and only
 * double quotes and forward slashes, since that is all that sh, cmd and PowerShell read alike.
 */
export function installAdvice(folder: string, files: string[]): string {
  const portable = folder.replaceAll(sep, "/");
  const mustCopy = unquotable.test(portable);
  const pathOf = (file: string): string => `"${mustCopy ? "./tarballs" : portable}/${file}"`;
  const [wanted, others] = [true, false].map((isWanted) =>
    files.filter((file) => forTheCommand.test(file) === isWanted).map(pathOf),
  );
  return [
    ...(mustCopy
      ? [`Copy ${folder} into your project first, since a shell would misread that path.`, ""]
      : []),
    "In your project, this installs the client, the node adapter, the local Backend and the command:",
    "",
    `npm install ${wanted?.join(" ")}`,
    "",
    "Add to that line any of these that you need:",
    "",
    ...(others ?? []),
  ].join("\n");
}
