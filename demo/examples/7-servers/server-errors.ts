// Server errors
// `waitUntil` keeps the form busy, and puts the errors of a reply on their fields.
import { mapping, string } from 'limone-forms';

async function save({ code }: { code: string }): Promise<unknown> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  return code === 'LEMON'
    ? {}
    : { errors: { code: 'This code has expired. Try LEMON' } };
}

const Voucher = mapping({
  code: string({ title: 'Voucher', default: 'LIME' }),
});
const element = document.querySelector('schema-form')!.withSchema(Voucher);
element.addEventListener('form-submit', ({ detail }) => {
  if (detail.appstruct) detail.waitUntil(save(detail.appstruct));
});
