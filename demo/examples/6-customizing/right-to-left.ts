// Right to left
// Arabic, with digits of either script.
import { integer, mapping, range, sequence, string } from 'limone-forms';

const element = document.querySelector('schema-form')!;
element.lang = 'ar';
element.schema = mapping({
  name: string({ title: 'الاسم' }),
  age: integer({ title: 'العمر', validator: range(0, 200) }),
  phones: sequence(string({ title: 'هاتف' }), {
    title: 'الهواتف',
    default: ['٥٥٥'],
  }),
});
