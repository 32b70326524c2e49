/** `first_name` and `firstName` give "First Name". */
export function titleOf(name: string): string {
  return name && name
    .replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/(?<![\p{L}\p{M}'’])\p{L}/gu, (letter) => letter.toUpperCase());
}
