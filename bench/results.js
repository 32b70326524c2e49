export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export const median = (values) => quantile(values, 0.5);

/** Each round starts with another library, so that none always follows the same one. */
export function inTurn(list, round) {
  const first = round % list.length;
  return [...list.slice(first), ...list.slice(0, first)];
}

/** One suite's samples. A library that fails a check once has no figure in that cell. */
export class Results {
  samples = [];
  failures = [];

  add(cell, library, figures) {
    this.samples.push({ cell: cell.id, library: library.id, ...figures });
  }

  fail(cell, library, error) {
    const reason = error.message.split('\n')[0];
    this.failures.push({ cell: cell.id, library: library.id, reason });
    console.error(`FAILED ${cell.id}, ${library.id}: ${error.message}`);
  }

  hasFailed(cell, library) {
    return this.failures.some((one) => one.cell === cell.id && one.library === library.id);
  }

  values(cell, library, key) {
    if (this.hasFailed(cell, library)) return [];
    return this.samples.filter((one) => one.cell === cell.id && one.library === library.id).map((one) => one[key]);
  }

  median(cell, library, key) {
    const values = this.values(cell, library, key);
    return values.length ? median(values) : undefined;
  }
}
