import { Form } from 'limone-forms/form';
import { fromStandardSchema } from 'limone-forms/json-schema';
import { date, dateTime, range } from 'limone-forms/schema';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';

afterEach(() => vi.unstubAllEnvs());

describe.each(['Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'])('a Date in %s', (zone) => {
  it('is the day whose midnight it is, there or in UTC', () => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2024, 1, 3).getTimezoneOffset()).not.toBe(0);
    for (const day of [new Date(2024, 1, 3), new Date('2024-02-03')]) {
      expect(date().serialize(day)).toBe('2024-02-03');
      expect(`${date({ validator: range(day, day) }).deserialize('2024-02-03')}`).toBe('2024-02-03');
    }
  });

  it('stays its instant in a date-time', () => {
    vi.stubEnv('TZ', zone);
    const node = dateTime();
    const midnight = new Date(2024, 1, 3);
    expect(node.deserialize(node.serialize(midnight)).epochMilliseconds).toBe(+midnight);
  });

  it("stays a local midnight in another library's schema", () => {
    vi.stubEnv('TZ', zone);
    const form = new Form(fromStandardSchema(z.object({ due: z.date() })), {
      appstruct: { due: new Date(2024, 1, 3) },
    });
    expect(form.get('due').pstruct).toEqual({ date: '2024-02-03' });
    expect(form.validate(form.controls())).toEqual({ due: new Date(2024, 1, 3) });
    form.get('due').enter({ date: '2024-07-04' });
    expect(form.validate(form.controls())).toEqual({ due: new Date(2024, 6, 4) });
  });
});

it('finds the start of a day whose midnight the clocks skip', () => {
  vi.stubEnv('TZ', 'Asia/Beirut');
  expect(date().serialize(new Date(2024, 2, 31))).toBe('2024-03-31');
});
