/** The tag of the widget in whose folder a file is: `sf-date-parts` for `../widgets/date-parts/view.ts`. */
export function tagOfFile(path: string): string {
  return `sf-${path.split('/').at(-2)}`;
}

/** The name of that widget: `dateParts`. */
export function nameOfFile(path: string): string {
  const folder = path.split('/').at(-2)!;
  return folder.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
}
