import { makeContentType } from 'limone-forms/content';
import { containsOnly, date, email, integer, mapping, range, set, string } from 'limone-forms/schema';

export const Member = makeContentType(
  mapping({
    name: string(),
    email: string({ validator: email() }),
    age: integer({ validator: range(0, 200) }),
    joined: date(),
    topics: set({ validator: containsOnly(['news', 'events']) }),
  }),
  'Member',
);

export type Member = InstanceType<typeof Member>;
