// What tests of a server's side share.
import { type Control, type Form, ValidationFailure } from 'limone-forms/form';

export function failureOf(validate: () => unknown): ValidationFailure {
  try {
    validate();
  } catch (error) {
    if (error instanceof ValidationFailure) return error;
    throw error;
  }
  throw new Error('The post was accepted.');
}

/** The controls of an object: its arrays are sequences, and its objects mappings. */
export function controlsOf(data: object): Control[] {
  return Object.entries(data).flatMap(([name, value]): Control[] =>
    typeof value === 'string' || value instanceof Blob
      ? [[name, value]]
      : [
          ['__start__', `${name}:${Array.isArray(value) ? 'sequence' : 'mapping'}`],
          ...controlsOf(value),
          ['__end__', ''],
        ],
  );
}

/** What a server parses of a form's post, after real multipart encoding. */
export function overTheWire(form: Pick<Form, 'controls'>): Promise<FormData> {
  const data = new FormData();
  for (const [name, value] of form.controls()) data.append(name, value);
  return new Response(data).formData();
}
