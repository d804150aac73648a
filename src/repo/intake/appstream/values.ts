export type Fields = Record<string, unknown>;

/** On one line, and without what YAML or XML would refuse. */
export const plain = (text: string): string => text.replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ").trim();

const isEmpty = (value: unknown) => !value || (typeof value === "object" && Object.keys(value).length === 0);

export const withoutEmpty = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));

export const isId = (text: string): boolean => /^\w[\w.+-]{0,254}$/.test(text);

/** Values by language, where `C` is the original. Without that one there is nothing to fall back on, so it is dropped. */
export function translated<T>(pairs: [language: string | undefined, value: T][]): Record<string, T> | undefined {
  const known = pairs.filter(([language = "C", value]) => /^[A-Za-z][\w.@-]{0,30}$/.test(language) && !isEmpty(value));
  const values = Object.fromEntries(known.map(([language = "C", value]) => [language, value]));
  return values.C === undefined ? undefined : values;
}
