// Masks
// `9` is a digit, `a` a letter and `*` either.
import { mapping, string, TextInputWidget } from 'limone-forms';

document.querySelector('schema-form')!.schema = mapping({
  phone: string({ widget: new TextInputWidget({ mask: '(999) 999-9999' }) }),
  plate: string({
    title: 'Number plate',
    widget: new TextInputWidget({ mask: 'aa-999-**', maskPlaceholder: '#' }),
  }),
});
