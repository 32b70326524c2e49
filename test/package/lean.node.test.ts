import * as lean from 'limone-forms/lean';
import { expect, it, vi } from 'vitest';

const { Form, mapping, string } = lean;

it('checks a schema for mistakes outside a production build', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  new Form(mapping({ a: string({ validatr: 1 } as never) }));
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Did you mean "validator"?'));
  expect(() => new Form(mapping({ a: string({ when: { field: 'b' } }) }))).toThrow('names "b"');
});

// Last, as that entry brings all that this one leaves out.
it('exports what limone-forms does', async () => {
  expect({ ...lean }).toEqual({ ...(await import('limone-forms')) });
});
