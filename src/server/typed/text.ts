/** A text as it comes back from a page: with one kind of line end, and without what HTML or UTF-8 cannot carry. */
export const asCarried = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/[\0\p{Cs}]/gu, '\ufffd');

export const isSameText = (posted: string, shown: string): boolean =>
  posted === shown || asCarried(posted) === asCarried(shown);
