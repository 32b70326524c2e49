/** An example's first two comment lines are its title and its summary. */
export function splitHeader(text: string): { title: string; summary: string; source: string } {
  const [title, summary, ...rest] = text.split(/\r?\n/);
  return { title: title!.slice(3), summary: summary!.slice(3), source: rest.join('\n') };
}
