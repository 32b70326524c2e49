import { expect, it } from 'vitest';

it('runs standard decorators', () => {
  const doubled = (_: undefined, _context: ClassFieldDecoratorContext) => (value: number) => value * 2;
  class Counter {
    @doubled count = 2;
  }
  expect(new Counter().count).toBe(4);
});
