import type { StandardIssue, StandardResult, StandardSchema } from '../../../schema/read/standard.js';
import type { Data } from '../../../schema/values/data.js';

/** Zod marks the issues of refinements, and its paths hold plain keys. */
const isRefinement = (issue: StandardIssue): boolean => (issue as { code?: unknown }).code === 'custom';

/** A value that holds nothing but what another has at a path. */
function alone(value: unknown, [step, ...rest]: readonly unknown[]): unknown {
  if (step === undefined) return value;
  const inner = alone((value as Data | undefined)?.[step as string], rest);
  return Array.isArray(value) ? [inner] : { [step as string]: inner };
}

/**
 * A refinement that compares fields waits until each is valid by itself, as "The two differ" is no help beside a
 * password that is too short. It is told from the refinement of one field by asking about that field alone.
 */
export function withoutEarlyRefinements(
  result: StandardResult<unknown>,
  value: unknown,
  validate: StandardSchema['~standard']['validate'],
): StandardResult<unknown> {
  if (!result.issues || result.issues.every(isRefinement) || !result.issues.some(isRefinement)) return result;
  const standsAlone = ({ path = [], message }: StandardIssue): boolean => {
    try {
      const again = validate(alone(value, path));
      if (!(again instanceof Promise)) return !!again.issues?.some((issue) => issue.message === message);
      again.catch(() => {});
    } catch {
      // A refinement need not cope with a value that lacks its other fields.
    }
    return false;
  };
  return { issues: result.issues.filter((issue) => !isRefinement(issue) || standsAlone(issue)) };
}
