import fc from 'fast-check';

type Container = Record<string, unknown>;

function slotsOf(json: unknown): [Container, string][] {
  if (typeof json !== 'object' || !json) return [];
  return Object.entries(json).flatMap(([key, member]) => [
    [json as Container, key] as [Container, string],
    ...slotsOf(member),
  ]);
}

/** Copies of JSON samples with a few members removed, replaced, or copied from elsewhere. Most stay nearly right. */
export function mutants(samples: readonly object[]): fc.Arbitrary<unknown> {
  const change = fc.record({
    how: fc.constantFrom('remove', 'replace', 'swap', 'graft'),
    at: fc.nat().map(scatter),
    from: fc.nat().map(scatter),
    value: fc.oneof(
      fc.constantFrom(null, '', '__proto__', 'constructor', -1, 1e308, [], {}, [null]),
      fc.jsonValue({ maxDepth: 1 }),
    ),
  });
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(change, { minLength: 1, maxLength: 3 }))
    .map(([sample, changes]) => {
      const json = structuredClone(sample);
      for (const { how, at, from, value } of changes) {
        const slots = slotsOf(json);
        if (!slots.length) break;
        const [holder, key] = slots[at % slots.length]!;
        const [source, name] = slots[from % slots.length]!;
        if (how === 'remove') delete holder[key];
        else
          holder[how === 'graft' && !Array.isArray(holder) ? name : key] = structuredClone(
            how === 'replace' ? value : source[name],
          );
      }
      return JSON.parse(JSON.stringify(json));
    });
}

/** fast-check favours small and huge numbers, which would favour the first members. */
const scatter = (number: number): number => Math.imul(number, 0x9e3779b1) >>> 0;
