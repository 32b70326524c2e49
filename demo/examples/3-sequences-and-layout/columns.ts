// Columns and accordion
// Side by side where there is room. An accordion opens on an error.
import {
  AccordionWidget,
  ColumnsWidget,
  drop,
  integer,
  mapping,
  string,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  address: mapping(
    { street: string(), postcode: string(), city: string() },
    { widget: new ColumnsWidget({ wide: ['street'] }) },
  ),
  delivery: mapping(
    { floor: integer(), notes: string({ missing: drop }) },
    { widget: new AccordionWidget() },
  ),
});
