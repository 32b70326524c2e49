// The default layout, in which rows are a table.
import { mountJsonForms } from '../jsonforms.js';
import { offer } from '../steps.js';

/** A row's messages share one cell, and row 1 repeats those of rows 10, 11 and so on. */
const distinct = ({ textContent }) => (textContent ? new Set(textContent.split(' and ')).size : 0);

offer((host, given) => ({
  ...mountJsonForms(host, given),
  messages: () =>
    [...host.querySelectorAll(given.flat ? '.validation_error' : 'td > span')].reduce(
      (sum, one) => sum + distinct(one),
      0,
    ),
}));
