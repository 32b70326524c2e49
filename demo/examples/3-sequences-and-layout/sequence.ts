// Sequences
// Bounded and orderable, by drag or by keyboard, with any widget as a row.
import {
  date,
  fileData,
  mapping,
  sequence,
  SequenceWidget,
  string,
} from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  steps: sequence(string({ name: 'step' }), {
    default: ['Squeeze', 'Stir', 'Chill'],
    widget: new SequenceWidget({
      orderable: true,
      minLen: 1,
      maxLen: 5,
      addText: 'Add another step',
    }),
  }),
  tastings: sequence(date({ name: 'tasting' })),
  pictures: sequence(fileData({ name: 'picture' })),
});
