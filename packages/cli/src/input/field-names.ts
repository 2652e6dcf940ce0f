import { closest, distance } from "fastest-levenshtein";
import { engines } from "../generated/engines.ts";

/** `reference` stands for whichever field the row's engine takes its source in. */
const ownFields = ["key", "job_type", "engine", "reference"];
const allFields = [
  ...new Set([...ownFields, ...Object.values(engines).flatMap(({ fields }) => Object.keys(fields))]),
];

const squeezed = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-.:*\u200b]/g, "");
const bySqueezed = new Map(allFields.map((field) => [squeezed(field), field]));

/** Names that are far from a field's in spelling, and mean it. */
const synonyms = new Map([
  ["ratio", "aspect_ratio"],
  ["aspect", "aspect_ratio"],
  ["referenceimage", "reference"],
  ["referenceimages", "reference"],
  ["numberofimages", "num_images"],
]);

/** The field that a column or a setting names, in any letter case or spacing. */
export function fieldNamed(name: string): string | undefined {
  return bySqueezed.get(squeezed(name));
}

/** The field that a name is most likely a slip for. */
export function likelyField(name: string): string | undefined {
  const given = squeezed(name);
  const lettersOf = (word: string): string => [...new Set(word)].sort().join("");
  for (const [known, field] of bySqueezed) {
    const slips = distance(given, known);
    // One letter off a short name is another word, as "model" and "code" are beside "mode".
    const allowed = known.length >= 10 ? 2 : known.length >= 6 ? 1 : 0;
    if (slips <= allowed || (slips <= 2 && lettersOf(given) === lettersOf(known))) return field;
  }
  return synonyms.get(given);
}

/** " Did you mean …?", if one of the `choices` is near. */
export function suggestion(given: string, choices: readonly string[]): string {
  const nearest = choices.length > 0 && given.length < 100 ? closest(given, choices) : undefined;
  return nearest && distance(given, nearest) <= Math.max(2, given.length / 3)
    ? ` Did you mean ${nearest}?`
    : "";
}

/** Words that people use for a field. A column with such a name may well be the user's own, so it is not refused. */
const looseNames: [RegExp, string[]][] = [
  [/^ref(s|erence.*|image.*|photo.*|pic.*)?$/, ["reference"]],
  [
    /^(source|start|input|product|first)?(image|img|photo|picture|pic|frame)s?(file|path|name)?\d?$/,
    ["reference"],
  ],
  [
    /^(video|clip)?(length|seconds|secs?|duration|runtime)(in)?\(?(s|secs?|seconds)?\)?$/,
    ["length_seconds", "duration"],
  ],
  [/^(format|orientation|shape|ar)$/, ["aspect_ratio"]],
  [/^(res|dimensions)$/, ["resolution"]],
  [/^(count|quantity|qty|variations|variants|copies)$/, ["num_images", "max_images"]],
  [/^(audio|withsound)$/, ["sound"]],
  [/^(description|text|(image|video)prompt|prompttext)$/, ["prompt"]],
];

/** The fields that a column of the user's may be meant as. Engines differ in their name for one thing. */
export function fieldsMeantBy(name: string): string[] {
  return looseNames.find(([pattern]) => pattern.test(squeezed(name)))?.[1] ?? [];
}
