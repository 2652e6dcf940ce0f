import { CommandError } from "../errors.ts";
import { cleanText } from "../sheet/sheet.ts";
import { quoted } from "../terminal/text.ts";
import { fieldNamed, likelyField } from "./field-names.ts";

/** The flags that give an input's fields. */
export interface SettingFlags {
  type?: string;
  set?: string[];
}

/** The texts of `--type` and of each `--set`, by field. */
export function readSettings({ type, set = [] }: SettingFlags): Map<string, string> {
  const settings = new Map<string, string>(type ? [["job_type", type.trim()]] : []);
  for (const setting of set) {
    const [, name = "", text = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!cleanText(text)) {
      throw new CommandError(
        `--set takes a field and its value, such as aspect_ratio=16:9, and got ${quoted(setting)}.`,
      );
    }
    const field = fieldNamed(name);
    if (!field || field === "key") {
      const likely = !field && likelyField(name);
      throw new CommandError(
        `--set: no job has a field ${quoted(name)}.${likely ? ` Did you mean ${likely}?` : ""}`,
      );
    }
    if (settings.has(field)) throw new CommandError(`${field} is given twice.`);
    settings.set(field, cleanText(text));
  }
  return settings;
}

/** The flag that gave a setting, for a message. */
export function flagOf(field: string): string {
  return field === "job_type" ? "--type" : `--set ${field}`;
}
