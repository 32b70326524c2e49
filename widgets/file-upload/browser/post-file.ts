import { leavesOf } from '../../../src/form/tree/collect.js';
import type { Field } from '../../../src/form/tree/field.js';
import { isRecord } from '../../../src/schema/values/data.js';
import type { UploadContext } from '../uploader.js';

/** The file comes last, so that a server which reads as it receives knows the field and the token by then. */
function bodyFor(field: Field, file: File): FormData {
  const body = new FormData();
  for (const token of leavesOf(field.form).filter(({ widget }) => widget.mustBePosted))
    body.append(token.controlName, `${token.pstruct}`);
  // A new row has no number that the server knows, so rows go by their pattern.
  body.append('field', patternOf(field).path.join('.'));
  body.append('file', file);
  return body;
}

const patternOf = (field: Field): Field => (field.pattern ? patternOf(field.pattern) : field);

/** Posts a file to a URL, and gives the JSON reply. `fetch` cannot tell how much has been sent. */
export function postFile(url: URL, field: Field, file: File, { signal, progress }: UploadContext): Promise<unknown> {
  const { options, locale } = field.form;
  const request = new XMLHttpRequest();
  request.open('POST', url);
  request.responseType = 'json';
  request.withCredentials = options.credentials === 'include';
  request.setRequestHeader('accept', 'application/json');
  request.setRequestHeader('accept-language', locale.replace(/[^\w-]/g, ''));
  request.upload.addEventListener('progress', ({ loaded, total }) => progress(loaded, total));
  signal.addEventListener('abort', () => request.abort());
  return new Promise((resolve, reject) => {
    request.addEventListener('loadend', () => {
      const { status, response } = request;
      const givesReason = isRecord(response) && typeof response.error === 'string' && status < 500;
      if ((status >= 200 && status < 300) || givesReason) resolve(response);
      else reject(new Error(status ? `${url} answered with status ${status}.` : `${url} could not be reached.`));
    });
    request.send(bodyFor(field, file));
  });
}
