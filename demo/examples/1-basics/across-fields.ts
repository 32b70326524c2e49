// Checks across fields
// A mapping's validator puts its message on a child.
import { date, Invalid, mapping, Temporal } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping(
  { arrival: date(), departure: date() },
  {
    validator(node, { arrival, departure }) {
      if (Temporal.PlainDate.compare(arrival, departure) < 0) return;
      const error = new Invalid(node);
      error.set('departure', 'Must be after the arrival');
      throw error;
    },
  },
);
