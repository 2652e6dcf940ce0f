function words(text: string): string[] {
  return text
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean);
}

export function pascalCase(text: string): string {
  return words(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export function camelCase(text: string): string {
  return pascalCase(text).replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase());
}

export function kebabCase(text: string): string {
  return words(text).join("-").toLowerCase();
}

/** `ScheduleEntryResponse` is a `ScheduleEntry`, and `ScheduleEntryCreateBody` is `ScheduleEntryCreateParams`. */
export function typeName(schemaName: string): string {
  return pascalCase(schemaName)
    .replace(/(?<=.)(RequestBody|Body|Request)$/, "Params")
    .replace(/(?<=.)Response$/, "")
    .replace(/(?<=.)Res$/, "Result");
}

/** For an operation that sdk.json does not name: `pin-album` under the tag `albums` is `albums.pinAlbum`. */
export function derivedMethodName(operationId: string, tags: string[] | undefined, path: string): string {
  const resource = tags?.[0] ?? path.split("/").find((segment) => !/^(v\d+|api|)$/.test(segment)) ?? "";
  return `${camelCase(resource)}.${camelCase(operationId)}`;
}
