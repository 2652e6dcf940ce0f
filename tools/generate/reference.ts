import type { Method } from "./methods.ts";

/** docs/reference.md */
export function renderReference(resources: Map<string, Method[]>): string {
  const sections = [...resources].map(([resource, methods]) => {
    const rows = methods.map(({ name, route }) => {
      const notes = [
        route.paging && `paged by ${route.paging}`,
        route.auth === "none" ? "no credentials" : route.auth && `needs \`${route.auth}\``,
        route.repeatable && "repeatable",
      ];
      return `| \`${resource}.${name}\` | \`${route.method} ${route.path}\` | ${notes.filter(Boolean).join(", ")} |\n`;
    });
    return `\n## ${resource}\n\n| Method | Route | Notes |\n|---|---|---|\n${rows.join("")}`;
  });
  return `<!-- Written by \`pnpm generate\` from contract/. Do not edit. -->

# Method reference

${[...resources.values()].flat().length} methods in ${resources.size} resources. Hover over one in your editor for its types.
A method sends the client's Bearer token unless its notes say otherwise. GET, PUT and DELETE are always [repeatable](reliability.md#retries).
\`assets.upload\`, \`auth.getTokens\` and \`auth.setTokens\` have no route of their own: see [the client](client.md).
${sections.join("")}`;
}
