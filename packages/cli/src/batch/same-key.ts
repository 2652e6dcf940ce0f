const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const rounded = /^\d(?:[.,](\d+))?E\+\d+$/i;

/** Whether a key is a long number that a spreadsheet has cut to a few digits, such as `4.00638E+12`. */
export function isRounded(key: string): boolean {
  return rounded.test(key);
}

/** Equal for most keys that are respellings of each other, so that those can be looked up. */
export function roughKey(key: string): string {
  return key.replace(/[^1-9]/g, "") || key.toLowerCase();
}

/** Whether two keys are one, as a spreadsheet rewrites it: in another letter case, or as a number or a date. */
export function isRespelling(one: string, other: string): boolean {
  const [first = "", second = ""] = [one, other].map((key) =>
    key.normalize("NFKC").toLowerCase().replace(/^'/, ""),
  );
  return (
    first === second || showsNumber(first, second) || showsNumber(second, first) || isSameDate(first, second)
  );
}

/** Whether `shown` is what a cell's format can make of the plain number `plain`. */
function showsNumber(shown: string, plain: string): boolean {
  if (!/^[+-]?\d*[.,]?\d+(e[+-]?\d+)?$/.test(plain)) return false;
  const value = Math.abs(Number(plain.replace(",", ".")));
  if (isRounded(shown)) {
    const decimals = Math.min(rounded.exec(shown)?.[1]?.length ?? 0, 20);
    return Number(value.toExponential(decimals)) === Number(shown.replace(",", "."));
  }
  // Words may come first, as in SKU-0042. Words after it, as in 42b, are how people name another take.
  const [, digits, sign] = /^\D*?(\d[\d.,' -]*?) ?([%\p{Sc})]?)$/u.exec(shown) ?? [];
  if (!digits) return false;
  const readings = [digits.replace(/[^\d.]/g, ""), digits.replace(/[^\d,]/g, "").replace(",", ".")];
  // A spreadsheet keeps 15 digits of a number.
  const kept = (number: number): string => number.toExponential(20).replace(/(?<=^.{16})\d+/, "");
  return readings
    .map((text) => Number(sign === "%" ? `${text}e-2` : text))
    .some((number) => number === value || (value >= 1e15 && kept(number) === kept(value)));
}

/** `1-2` comes back as `2-Jan`, or with a year. The order of the parts depends on the country. */
function isSameDate(one: string, other: string): boolean {
  const [shorter = [], longer = []] = [one, other]
    .map(dateParts)
    .sort((left, right) => left.length - right.length);
  const rest = [...longer];
  const hasAll = shorter.every((part) => rest.includes(part) && rest.splice(rest.indexOf(part), 1));
  return shorter.length >= 2 && hasAll && rest.length <= 1 && rest.every((year) => year >= 20);
}

function dateParts(key: string): number[] {
  const parts = (key.replace(/[ t]0?0:00(:00)?$|(?<=:\d\d):00$/, "").match(/\d+|\p{L}+/gu) ?? []).map(
    (part) =>
      /^\d{1,4}$/.test(part)
        ? Number(part) % 100
        : (part.length <= 9 && months.indexOf(part.slice(0, 3)) + 1) || Number.NaN,
  );
  return parts.length <= 3 && !parts.some(Number.isNaN) ? parts : [];
}
