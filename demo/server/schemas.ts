// The page and the server both import these, so both judge by the very same code.
import {
  type AsyncValidator,
  boolean,
  date,
  drop,
  email,
  fileData,
  integer,
  Invalid,
  length,
  mapping,
  oneOf,
  range,
  regex,
  sequence,
  string,
} from 'limone-forms/schema';

/** `isFree` is the server's own look-up there, and a request to `api/username` in the page. */
export function signUpSchema(isFree?: (username: string, signal?: AbortSignal) => boolean | Promise<boolean>) {
  const asyncValidator: AsyncValidator<string> = async (node, username, { signal }) => {
    if (!(await isFree!(username, signal))) throw new Invalid(node, 'That username is taken');
  };
  return mapping({
    username: string({
      description: 'Try "admin", which is taken.',
      validator: regex(/^\w{3,20}$/, { msg: 'Use 3 to 20 letters, digits or underscores' }),
      ...(isFree && { asyncValidator }),
    }),
    email: string({ validator: email(), widget: { type: 'textInput', attributes: { type: 'email' } } }),
    age: integer({ validator: range(13, 130), missing: drop }),
    newsletter: boolean(),
  });
}

const Phone = mapping(
  { location: string({ validator: oneOf(['home', 'work']) }), number: string() },
  { name: 'phone' },
);

const Contact = mapping({ name: string(), phones: sequence(Phone) }, { name: 'contact' });

export const applicationSchema = mapping({
  name: string(),
  start: date({ title: 'Start date', missing: drop }),
  letter: string({ title: 'Cover letter', missing: drop, widget: 'richText' }),
  contacts: sequence(Contact, { widget: { type: 'sequence', orderable: true, maxLen: 10 } }),
  photo: fileData({ widget: { type: 'fileUpload', accept: 'image/*', maxSize: 2_000_000 } }),
  attachments: sequence(fileData(), {
    missing: drop,
    validator: length({ max: 3 }),
    widget: { type: 'fileUpload', accept: '.pdf, .txt', maxSize: 2_000_000 },
  }),
});
