// Server errors
// `waitUntil` keeps the form busy, and puts the errors of a reply on their fields.
import { mapping, string } from 'limone-forms';

async function save({ code }: { code: string }): Promise<unknown> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  return code === 'LEMON'
    ? {}
    : { errors: { code: 'This code has expired. Try LEMON' } };
}

const element = document.querySelector('schema-form')!;
element.schema = mapping({
  code: string({ title: 'Voucher', default: 'LIME' }),
});
element.addEventListener('form-submit', ({ detail }) =>
  detail.waitUntil(save(detail.appstruct as { code: string })),
);
